// Internal. The glue between Node-API and a routine's core. A routine's addon.c describes it with LAPACK_ADDON.
#ifndef STDLIB_LAPACK_BASE_SHARED_NAPI_H
#define STDLIB_LAPACK_BASE_SHARED_NAPI_H

#include "stdlib/lapack/base/shared/matrix.h"

typedef union {
  ptrdiff_t integer;
  double number;
  struct {
    void *data;
    ptrdiff_t length;
  } array;
} lapack_argument;

enum { LAPACK_MAX_ARGUMENTS = 24, LAPACK_OUT_OF_RANGE = -1 };

typedef struct {
  const char *name;
  // A letter for each argument: i integer, d number, D Float64Array, I Int32Array, B ArrayBuffer of doubles.
  // Node-API reads a buffer several times as fast as a typed array, so that is the way to pass results back.
  const char *signature;
  size_t argument_count;
  bool returns_number;
  // Checks the bounds and runs the core. Returns 0, LAPACK_OUT_OF_RANGE or LAPACK_WORK_MEMORY_ERROR.
  int (*call)(const lapack_argument *arguments, double *result);
} lapack_addon;

extern const lapack_addon lapack_this_addon;
#define LAPACK_ADDON(name, signature, returns_number, call)                                                            \
  const lapack_addon lapack_this_addon = {name, signature, sizeof signature - 1, returns_number, call}

// Each of the following returns false if its arguments are out of range.

// Reads a region from a part and the two sizes, which are positive.
bool lapack_read_region(ptrdiff_t part, ptrdiff_t M, ptrdiff_t N, lapack_region *region);

// Reads a view from four arguments: a Float64Array, two strides and an offset. The region must lie in the array.
bool lapack_read_input(const lapack_argument *arguments, lapack_region region, lapack_view *view);

// As lapack_read_input, for an array that must also have an element for each one that is written.
bool lapack_read_output(const lapack_argument *arguments, lapack_region region, lapack_view *view);

// Checks that N ≥ 1 elements lie in a vector given by three arguments: an array, a stride and an offset.
bool lapack_holds_vector(const lapack_argument *arguments, ptrdiff_t N);

#endif
