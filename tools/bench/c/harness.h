// For a routine's benchmark/benchmark.c, which lists what the harness times beside the routine itself.
#ifndef BENCH_HARNESS_H
#define BENCH_HARNESS_H

#include "call.h"

typedef enum { NO_LIBRARY, REFERENCE, OPENBLAS } library;
typedef void (*function)(void);

typedef struct {
  // "reference", "openblas" or "c-limit". If several entries have one name, the first that applies is used.
  const char *name;
  library source;
  const char *symbol;
  // Does the work of an `ndarray` call with the symbol. Returns false if it does not apply to that call.
  bool (*run)(const call *c, function symbol);
} contender;

// Ends with an entry of zeros.
extern const contender contenders[];

// A strided matrix as Fortran sees it: a row-major one is its transpose.
typedef struct {
  bool usable, transposed;
  int M, N, leading;
  double *array;
} fortran_matrix;

// Reads the M×N matrix whose array is argument k.
static inline fortran_matrix fortran_matrix_at(const call *c, int M, int N, int k) {
  const bool transposed = INTEGER(k + 1) != 1;
  const int leading = INTEGER(transposed ? k + 1 : k + 2);
  const bool usable = (!transposed || INTEGER(k + 2) == 1) && leading > 0;
  return (fortran_matrix){
      usable, transposed, transposed ? N : M, transposed ? M : N, leading, (double *)ARRAY(k) + INTEGER(k + 3)};
}

static inline const char *fortran_uplo(int uplo, bool transposed) {
  if (uplo != LAPACK_UPPER_TRIANGLE && uplo != LAPACK_LOWER_TRIANGLE) return "A";
  return (uplo == LAPACK_UPPER_TRIANGLE) != transposed ? "U" : "L";
}

// The limit for reading `count` elements once: OpenBLAS's ddot(x, x), which does no scaling.
static inline bool dot_with_itself(function ddot, int count, const double *X, int stride) {
  ((double (*)(int, const double *, int, const double *, int))ddot)(count, X, stride, X, stride);
  return true;
}

#endif
