// A call as data, read from the format that wire.ts describes. The C tests and the C benchmarks share it.
#ifndef TEST_CALL_H
#define TEST_CALL_H

#include "stdlib/lapack/base/shared.h"
#include <stdbool.h>
#include <stdio.h>

enum { MAX_ARGUMENTS = 24, MAX_RESULTS = 2 };

typedef struct {
  bool strided;
  int buffer_count, argument_count;
  struct {
    char *bytes;
    size_t size, capacity;
  } buffers[MAX_ARGUMENTS];
  struct {
    // -1 for a number. For an array, `number` is its offset in bytes.
    int buffer;
    double number;
    LAPACK_INT integer;
  } arguments[MAX_ARGUMENTS];
} call;

// Reuses the memory of `c`, which must be all zeros at first. Returns false at the end of the file.
bool read_call(FILE *file, call *c);
double read_field(FILE *file);
void free_call(call *c);

// Argument k of the call `c` that is in scope.
#define INTEGER(k) (c->arguments[k].integer)
#define FLAG(k) ((int)INTEGER(k))
#define NUMBER(k) (c->arguments[k].number)
#define ARRAY(k) ((void *)(c->buffers[c->arguments[k].buffer].bytes + (size_t)NUMBER(k)))
// A matrix's array, strides and offset.
#define STRIDED(k) ARRAY(k), INTEGER(k + 1), INTEGER(k + 2), INTEGER(k + 3)

// Each routine defines this in test/call_routine.c. It makes the call, puts what JavaScript would return in
// `results`, and returns the status.
LAPACK_INT call_routine(const call *c, double *results);

#endif
