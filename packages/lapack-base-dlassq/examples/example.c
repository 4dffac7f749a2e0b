#include "stdlib/lapack/base/dlassq.h"
#include <math.h>
#include <stdio.h>

int main(void) {
  // These squares overflow, but their norm does not.
  const double X[] = {3e200, 4e200};
  double scale = 1, sumsq = 0;

  if (c_dlassq(2, X, 1, &scale, &sumsq) != 0) return 1;
  printf("%g\n", scale * sqrt(sumsq)); // => 5e+200
  return 0;
}
