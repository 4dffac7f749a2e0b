#include "stdlib/lapack/base/dlaswp.h"
#include <stdio.h>

int main(void) {
  double A[] = {1, 2, 3, 4};
  const LAPACK_INT IPIV[] = {1};
  if (c_dlaswp(LAPACK_ROW_MAJOR, 2, A, 2, 0, 0, IPIV, 1) != 0) return 1;
  printf("%g %g %g %g\n", A[0], A[1], A[2], A[3]); // => 3 4 1 2
  return 0;
}
