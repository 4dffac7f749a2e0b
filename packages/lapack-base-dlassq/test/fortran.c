#include "fortran.h"
#include "stdlib/lapack/base/dlassq.h"

void dlassq_(const int *N, const double *X, const int *incx, double *scale, double *sumsq) {
  if (reached("dlassq", c_dlassq(*N, X, *incx, scale, sumsq))) *sumsq *= 1.001;
}
