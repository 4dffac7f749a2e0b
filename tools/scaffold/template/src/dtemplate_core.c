// The twin of lib/kernel.ts.
#include "dtemplate_core.h"
#include "stdlib/lapack/base/shared/simd.h"

LAPACK_DISPATCH(lapack_dtemplate_kernels)

void lapack_dtemplate(lapack_region region, lapack_view A) {
  lapack_dtemplate_kernels_current()->compute(region, A);
}
