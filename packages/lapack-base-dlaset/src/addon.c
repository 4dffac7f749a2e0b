#include "stdlib/lapack/base/shared/napi.h"
#include "dlaset_core.h"

// The arguments are those of `setPart` in lib/kernel.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  lapack_region region;
  lapack_view A;
  if (!lapack_read_region(arguments[0].integer, arguments[1].integer, arguments[2].integer, &region) ||
      !lapack_read_output(arguments + 5, region, &A)) {
    return LAPACK_OUT_OF_RANGE;
  }
  lapack_dlaset(region, arguments[3].number, arguments[4].number, A);
  return 0;
}

LAPACK_ADDON("dlaset", "iiiddDiii", false, call);
