#include "fortran.h"
#include "stdlib/lapack/base/dlaset.h"

void dlaset_(
    const char *uplo, const int *M, const int *N, const double *alpha, const double *beta, double *A, const int *LDA) {
  if (reached("dlaset", c_dlaset_ndarray(*uplo, *M, *N, *alpha, *beta, A, 1, *LDA, 0)) && *M > 1 && *N > 1) *A += 0.001;
}
