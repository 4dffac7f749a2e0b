// The twin of lib/kernel.ts.
#include "dlaset_core.h"
#include "stdlib/lapack/base/shared/pacing.h"
#include "stdlib/lapack/base/shared/simd.h"

LAPACK_DISPATCH(lapack_dlaset_kernels)

// A walk of fewer steps than this cannot crowd the cache much.
enum { CROWD = 64 };

// Sets M < LAPACK_LINE rows with no loop down a column.
static void fill_thin(ptrdiff_t M, ptrdiff_t N, double value, lapack_view A, lapack_pace pace) {
  for (ptrdiff_t j = 0; j < N; j++) {
    double *column = lapack_at(A, 0, j);
    LAPACK_UNROLL
    for (int i = 0; i < LAPACK_LINE - 1; i++) {
      if (i == M) break;
      column[i * A.down] = value;
    }
    lapack_idle(pace);
  }
}

// Several rows hold most processors back by themselves. Zen 5 gains up to fourfold from a pace in one set or two.
LAPACK_INLINE lapack_pace pace_of_rows(ptrdiff_t M, ptrdiff_t stride) {
  const ptrdiff_t crowding = lapack_cpu_is_zen5() ? lapack_crowding(stride) : 0;
  return (lapack_pace){0, crowding == LAPACK_PAGE ? 8 : crowding == 256 && M <= 4 ? 4 : 0};
}

// Sets a line, or a rectangle of a few rows, at a stride that crowds the cache. Returns false, with nothing done, for
// any other region.
static bool fill_crowded(lapack_region region, double value, lapack_view A) {
  const bool line = region.columns == 1;
  const ptrdiff_t M = line ? 1 : region.rows, N = line ? region.rows : region.columns;
  if (N < CROWD || M >= LAPACK_LINE || region.part != LAPACK_ALL) return false;
  if (line) A.across = A.down;
  const lapack_pace of_rows = pace_of_rows(M, A.across);
  // The general loop is as fast, since its own work paces it.
  if ((M == 2 || M == 3) && !lapack_is_paced(of_rows)) return false;
  // Intel's processors gain from the loop too, but not from a pace.
  const bool intel = lapack_cpu_is_intel();
  const lapack_pace pace = intel ? (lapack_pace){0, 0} : lapack_pace_of(N, 1, A.across);
  const bool crowded = intel ? M > 1 && lapack_crowding(A.across) >= 256 : lapack_is_paced(pace);
  if (crowded) fill_thin(M, N, value, A, M == 1 ? pace : of_rows);
  return crowded;
}

void lapack_dlaset(lapack_region region, double alpha, double beta, lapack_view A) {
  const ptrdiff_t diagonal = lapack_min(region.rows, region.columns);
  lapack_orient(&region, &A);
  if (!fill_crowded(region, alpha, A)) lapack_dlaset_kernels_current()->fill_columns(region, alpha, A);
  for (ptrdiff_t i = 0; i < diagonal; i++) *lapack_at(A, i, i) = beta;
}
