#include "harness.h"
#include <string.h>

typedef void fortran_dlacpy(
    const char *, const int *, const int *, const double *, const int *, double *, const int *, size_t);
typedef void cblas_domatcopy(int, int, int, int, double, const double *, int, double *, int);

static bool fortran(const call *c, function dlacpy) {
  const fortran_matrix A = fortran_matrix_at(c, INTEGER(1), INTEGER(2), 3),
                       B = fortran_matrix_at(c, INTEGER(1), INTEGER(2), 7);
  if (!A.usable || !B.usable || A.transposed != B.transposed) return false;
  ((fortran_dlacpy *)dlacpy)(
      fortran_uplo(FLAG(0), A.transposed), &A.M, &A.N, A.array, &A.leading, B.array, &B.leading, 1);
  return true;
}

static bool transposing(const call *c, function domatcopy) {
  enum { CBLAS_TRANSPOSE = 112 };
  const fortran_matrix A = fortran_matrix_at(c, INTEGER(1), INTEGER(2), 3),
                       B = fortran_matrix_at(c, INTEGER(1), INTEGER(2), 7);
  if (!A.usable || !B.usable || A.transposed == B.transposed) return false;
  ((cblas_domatcopy *)domatcopy)(
      LAPACK_COL_MAJOR, CBLAS_TRANSPOSE, A.M, A.N, 1, A.array, A.leading, B.array, B.leading);
  return true;
}

static bool copy_memory(const call *c, function none) {
  // A copy onto itself takes no time.
  if (ARRAY(7) == ARRAY(3)) return false;
  const size_t M = (size_t)INTEGER(1), N = (size_t)INTEGER(2);
  memcpy(ARRAY(7), ARRAY(3), sizeof(double) * (*fortran_uplo(FLAG(0), false) == 'A' ? M * N : M * (N + 1) / 2));
  return (void)none, true;
}

const contender contenders[] = {
    {"reference", REFERENCE, "dlacpy_", fortran},
    {"openblas", OPENBLAS, "dlacpy_", fortran},
    {"openblas", OPENBLAS, "cblas_domatcopy", transposing},
    {"c-limit", NO_LIBRARY, NULL, copy_memory},
    {0},
};
