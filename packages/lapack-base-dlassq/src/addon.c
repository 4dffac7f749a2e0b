#include "stdlib/lapack/base/shared/napi.h"
#include "dlassq_core.h"

// The arguments are those of `Addon` in lib/index.ts.
static int call(const lapack_argument *arguments, double *result) {
  (void)result;
  const ptrdiff_t N = arguments[0].integer;
  if (!lapack_holds_vector(arguments + 1, N) || arguments[4].array.length < 2) return LAPACK_OUT_OF_RANGE;
  const double *X = (const double *)arguments[1].array.data + arguments[3].integer;
  double *pair = arguments[4].array.data;
  const lapack_scaled_sum sum = lapack_dlassq(N, X, arguments[2].integer, pair[0], pair[1]);
  pair[0] = sum.scale;
  pair[1] = sum.sumsq;
  return 0;
}

LAPACK_ADDON("dlassq", "iDiiB", false, call);
