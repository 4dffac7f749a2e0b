// The twin of lib/kernel.ts.
#include "dlaset_core.h"
#include "stdlib/lapack/base/shared/simd.h"

LAPACK_DISPATCH(lapack_dlaset_kernels)

void lapack_dlaset(lapack_region region, double alpha, double beta, lapack_view A) {
  const ptrdiff_t diagonal = lapack_min(region.rows, region.columns);
  lapack_orient(&region, &A);
  lapack_dlaset_kernels_current()->fill_columns(region, alpha, A);
  for (ptrdiff_t i = 0; i < diagonal; i++) *lapack_at(A, i, i) = beta;
}
