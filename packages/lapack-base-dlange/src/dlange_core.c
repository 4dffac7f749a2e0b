// The twin of lib/kernel.ts.
#include "dlange_core.h"
#include "stdlib/lapack/base/dlassq/kernel.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <math.h>

LAPACK_DISPATCH(lapack_dlange_kernels)

enum { SHORT_COLUMN = 32, PANEL = 512 };

// Takes the elements in the fastest order. Adds their squares to `squares`, or without it returns the largest.
static double visit_lines(lapack_squares *squares, lapack_region region, lapack_view A) {
  lapack_orient(&region, &A);
  const ptrdiff_t M = region.rows, N = region.columns;
  const bool by_rows = M < SHORT_COLUMN && N > M;
  const ptrdiff_t step = by_rows ? A.across : A.down;
  const lapack_dlange_kernels *kernels = lapack_dlange_kernels_current();
  double largest = 0;
  for (ptrdiff_t j = 0; j < N; j += by_rows ? PANEL : 1) {
    const ptrdiff_t count = by_rows ? lapack_min(PANEL, N - j) : M;
    for (ptrdiff_t i = 0; i < (by_rows ? M : 1); i++) {
      if (squares)
        lapack_add_squares(squares, count, lapack_at(A, i, j), step);
      else
        largest = larger_or_nan(largest, kernels->largest_in_line(count, lapack_at(A, i, j), step));
    }
  }
  return largest;
}

// Narrower loads cross fewer lines, which makes the sums up to a fifth faster on Ice Lake. Zen 4 gains as much on a
// small matrix, but loses up to a tenth on a large one.
LAPACK_INLINE const lapack_dlange_kernels *kernels_for_sums(ptrdiff_t count) {
  const lapack_dlange_kernels *kernels = lapack_dlange_kernels_current();
#ifdef LAPACK_X64
  const bool narrow = lapack_cpu_is_intel() || (count < 50 * 1000 && lapack_cpu_is_zen4());
  if (narrow && kernels == &lapack_dlange_kernels_avx512) return &lapack_dlange_kernels_avx2;
#endif
  (void)count;
  return kernels;
}

double lapack_dlange(lapack_norm norm, lapack_region region, lapack_view A) {
  if (norm == LAPACK_INFINITY_NORM)
    return lapack_dlange(LAPACK_ONE_NORM, lapack_transposed_region(region), lapack_transposed(A));
  const lapack_region once = {LAPACK_ALL, A.down ? region.rows : 1, A.across ? region.columns : 1};
  const double row_repeats = A.down ? 1 : (double)region.rows, column_repeats = A.across ? 1 : (double)region.columns;
  double value;
  if (norm == LAPACK_MAX_NORM) {
    value = visit_lines(NULL, once, A);
  } else if (norm == LAPACK_ONE_NORM) {
    const lapack_dlange_kernels *kernels = kernels_for_sums(once.rows * once.columns);
    const bool across = lapack_runs_along_rows(once, A);
    value =
        (across ? kernels->largest_sum_across : kernels->largest_sum_down)(once.rows, once.columns, A) * row_repeats;
  } else {
    lapack_squares squares = {0};
    visit_lines(&squares, once, A);
    const lapack_scaled_sum sum = lapack_finish_squares(&squares);
    value = sum.scale * (sqrt(sum.sumsq) * sqrt(row_repeats) * sqrt(column_repeats));
  }
  return isnan(value) ? fabs(NAN) : value;
}
