#include "stdlib/lapack/base/shared/napi.h"
#include "dlassq_core.h"

// The arguments are those of `sumSquares` in lib/kernel.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  const ptrdiff_t N = arguments[0].integer;
  if (!lapack_holds_vector(arguments + 1, N) || !lapack_holds_vector(arguments + 6, 2)) return LAPACK_OUT_OF_RANGE;
  const double *X = (const double *)arguments[1].array.data + arguments[3].integer;
  double *out = (double *)arguments[6].array.data + arguments[8].integer;
  const lapack_scaled_sum sum = lapack_dlassq(N, X, arguments[2].integer, arguments[4].number, arguments[5].number);
  out[0] = sum.scale;
  out[arguments[7].integer] = sum.sumsq;
  return 0;
}

const lapack_addon lapack_this_addon = {"dlassq", "iDiiddDii", false, call};
