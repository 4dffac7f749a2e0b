#include "stdlib/lapack/base/shared.h"
#include <stdio.h>

int main(void) {
  const LAPACK_INT layout = LAPACK_ROW_MAJOR;
  printf("%" LAPACK_IFMT "\n", layout); // => 101
  fprintf(stderr, "The routines run on: %s\n", lapack_simd_name());
  return 0;
}
