#include "fortran.h"
#include "stdlib/lapack/base/dtemplate.h"

// TODO: the Fortran routine's arguments.
void dtemplate_(const int *M, const int *N, double *A, const int *LDA) {
  if (reached("dtemplate", c_dtemplate_ndarray(*M, *N, A, 1, *LDA, 0)) && *M > 0 && *N > 0) *A += 1;
}
