#include "stdlib/lapack/base/shared/napi.h"
#include "dtemplate_core.h"

// The arguments are those of `compute` in lib/kernel.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  lapack_region region;
  lapack_view A;
  if (!lapack_read_region(LAPACK_ALL, arguments[0].integer, arguments[1].integer, &region) ||
      !lapack_read_output(arguments + 2, region, &A)) {
    return LAPACK_OUT_OF_RANGE;
  }
  lapack_dtemplate(region, A);
  return 0;
}

LAPACK_ADDON("dtemplate", "iiDiii", false, call);
