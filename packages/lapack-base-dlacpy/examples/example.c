#include "stdlib/lapack/base/dlacpy.h"
#include <stdio.h>

int main(void) {
  const double A[] = {1, 2, 3, 4};
  double B[] = {0, 0, 0, 0};

  if (c_dlacpy(LAPACK_ROW_MAJOR, LAPACK_UPPER_TRIANGLE, 2, 2, A, 2, B, 2) != 0) return 1;
  printf("%g %g %g %g\n", B[0], B[1], B[2], B[3]); // => 1 2 0 4

  // From row-major to column-major.
  if (c_dlacpy_ndarray('A', 2, 2, A, 2, 1, 0, B, 1, 2, 0) != 0) return 1;
  printf("%g %g %g %g\n", B[0], B[1], B[2], B[3]); // => 1 3 2 4
  return 0;
}
