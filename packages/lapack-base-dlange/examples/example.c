#include "stdlib/lapack/base/dlange.h"
#include <stdio.h>

int main(void) {
  const double A[] = {1, -2, 2, -4};
  double norm;
  if (c_dlange(LAPACK_ROW_MAJOR, 'F', 2, 2, A, 2, &norm) != 0) return 1;
  printf("%g\n", norm); // => 5
  return 0;
}
