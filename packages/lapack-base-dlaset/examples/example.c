#include "stdlib/lapack/base/dlaset.h"
#include <stdio.h>

int main(void) {
  double A[] = {1, 2, 3, 4};
  if (c_dlaset(LAPACK_ROW_MAJOR, LAPACK_UPPER_TRIANGLE, 2, 2, 0, 1, A, 2) != 0) return 1;
  printf("%g %g %g %g\n", A[0], A[1], A[2], A[3]); // => 1 0 3 1
  return 0;
}
