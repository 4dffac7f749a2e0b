#include "stdlib/lapack/base/shared/napi.h"
#include "dlacpy_core.h"

// The arguments are those of `copy` in lib/kernel.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  lapack_region region;
  lapack_view A, B;
  if (!lapack_read_region(arguments[0].integer, arguments[1].integer, arguments[2].integer, &region) ||
      !lapack_read_input(arguments + 3, region, &A) || !lapack_read_output(arguments + 7, region, &B)) {
    return LAPACK_OUT_OF_RANGE;
  }
  return lapack_dlacpy(region, A, B);
}

LAPACK_ADDON("dlacpy", "iiiDiiiDiii", false, call);
