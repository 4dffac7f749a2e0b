#include "stdlib/lapack/base/shared/napi.h"
#include "dlange_core.h"

// The arguments are those of `normOf` in lib/kernel.ts.
static int call(const lapack_argument *arguments, double *result) {
  const ptrdiff_t norm = arguments[0].integer;
  lapack_region region;
  lapack_view A;
  if (norm < LAPACK_MAX_NORM || norm > LAPACK_FROBENIUS_NORM ||
      !lapack_read_region(LAPACK_ALL, arguments[1].integer, arguments[2].integer, &region) ||
      !lapack_read_input(arguments + 3, region, &A)) {
    return LAPACK_OUT_OF_RANGE;
  }
  *result = lapack_dlange((lapack_norm)norm, region, A);
  return 0;
}

LAPACK_ADDON("dlange", "iiiDiii", true, call);
