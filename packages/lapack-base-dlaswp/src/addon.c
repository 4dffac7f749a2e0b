#include "stdlib/lapack/base/shared/napi.h"
#include "dlaswp_core.h"

_Static_assert(sizeof(LAPACK_INT) == 4, "The addon reads its pivots from an Int32Array.");

// The arguments are those of `swapRows` in lib/kernel.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  const ptrdiff_t N = arguments[0].integer, k1 = arguments[5].integer, count = arguments[6].integer;
  lapack_region region;
  lapack_view A;
  if (k1 < 0 || !lapack_read_region(LAPACK_ALL, count, N, &region) || !lapack_read_output(arguments + 1, region, &A) ||
      !lapack_holds_vector(arguments + 8, count)) {
    return LAPACK_OUT_OF_RANGE;
  }
  const LAPACK_INT *first = (const LAPACK_INT *)arguments[8].array.data + arguments[10].integer;
  lapack_pivots pivots = {first, arguments[9].integer, k1, count, arguments[7].integer < 0, 0, 0};
  lapack_scan_pivots(&pivots);

  // The pivots reach below row k1, and above it.
  const lapack_region below = {LAPACK_ALL, pivots.highest + 1, N}, above = {LAPACK_ALL, 1 - pivots.lowest, N};
  const lapack_argument upward[] = {arguments[1], {.integer = -arguments[2].integer}, arguments[3], arguments[4]};
  if (k1 + pivots.lowest < 0 || !lapack_read_input(arguments + 1, below, &A) || !lapack_read_input(upward, above, &A)) {
    return LAPACK_OUT_OF_RANGE;
  }
  A.down = arguments[2].integer;
  if (pivots.highest > pivots.lowest && A.down == 0) return LAPACK_OUT_OF_RANGE;
  lapack_dlaswp(N, A, &pivots);
  return 0;
}

LAPACK_ADDON("dlaswp", "iDiiiiiiIii", false, call);
