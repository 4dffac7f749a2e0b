#include "stdlib/lapack/base/dtemplate.h"
#include <stdio.h>

int main(void) {
  double A[] = {1, 2, 3, 4};
  if (c_dtemplate(LAPACK_ROW_MAJOR, 2, 2, A, 2) != 0) return 1;
  printf("%g %g %g %g\n", A[0], A[1], A[2], A[3]); // => TODO
  return 0;
}
