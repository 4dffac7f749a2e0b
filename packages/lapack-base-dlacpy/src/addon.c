#include "stdlib/lapack/base/shared/napi.h"
#include "dlacpy_core.h"

// The arguments are those of `copyInOrder` in lib/ordered.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  lapack_copy copy;
  if (!lapack_read_region(arguments[0].integer, arguments[1].integer, arguments[2].integer, &copy.region) ||
      !lapack_read_input(arguments + 3, copy.region, &copy.A) ||
      !lapack_read_output(arguments + 7, copy.region, &copy.B)) {
    return LAPACK_OUT_OF_RANGE;
  }
  return lapack_dlacpy(&copy);
}

LAPACK_ADDON("dlacpy", "iiiDiiiDiii", false, call);
