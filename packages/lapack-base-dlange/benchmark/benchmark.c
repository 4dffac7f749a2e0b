#include "harness.h"

typedef double fortran_dlange(const char *, const int *, const int *, const double *, const int *, double *, size_t);

static bool fortran(const call *c, function dlange) {
  static double work[4096];
  const fortran_matrix A = fortran_matrix_at(c, INTEGER(1), INTEGER(2), 3);
  if (!A.usable || A.M > 4096) return false;
  const char asked = (char)FLAG(0), norm = !A.transposed ? asked : asked == 'o' ? 'i' : asked == 'i' ? 'o' : asked;
  ((fortran_dlange *)dlange)(&norm, &A.M, &A.N, A.array, &A.leading, work, 1);
  return true;
}

static bool dot(const call *c, function ddot) {
  return dot_with_itself(ddot, INTEGER(1) * INTEGER(2), ARRAY(3), 1);
}

const contender contenders[] = {
    {"reference", REFERENCE, "dlange_", fortran},
    {"openblas", OPENBLAS, "dlange_", fortran},
    {"c-limit", OPENBLAS, "cblas_ddot", dot},
    {0},
};
