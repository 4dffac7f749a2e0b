// The kernels, written once over the vector operations and compiled for each instruction set.
#include "dlacpy_column_rules.h"
#include "dlacpy_core.h"
#include "dlacpy_transpose.h"
#include "dlacpy_triangles.h"

// A shorter column has too few whole lines to gain from streaming.
enum { STREAMED_COLUMN = 8 * LAPACK_LINE };

LAPACK_INLINE ptrdiff_t shortest_streamed(void) {
  return is_wide_zen5() ? STREAMED_COLUMN : LONG_RUN;
}

// Zen 4 gains once both matrices fill half of its shared cache, and Zen 3 and Zen 5 once they fill three quarters.
LAPACK_INLINE bool is_streamed(lapack_region region) {
  if (!VEC_STREAMS || region.rows < shortest_streamed()) return false;
  const ptrdiff_t count = lapack_rough_count(region);
  return lapack_outgrows_cache(region) || fills_early_zen_cache(count) ||
      (count >= 1500 * 1000 && (is_avx2_zen3() || is_wide_zen5())) ||
      (VEC_WIDTH == 8 && region.part == LAPACK_ALL && count >= 1100 * 1000 && lapack_cpu_is_zen4());
}

// Column `j`, from its lowest address in B.
LAPACK_INLINE run run_of_column(lapack_region region, lapack_view A, lapack_view B, ptrdiff_t j) {
  const ptrdiff_t first = lapack_first_row(region, j), count = lapack_end_row(region, j) - first;
  const ptrdiff_t lowest = B.down > 0 ? first : first + count - 1;
  return (run){count, lapack_at(A, lowest, j), lapack_at(B, lowest, j)};
}

VEC_INLINE void copy_in_cache(run one) {
  copy_plain_columns(one.count, 1, (dlacpy_lines){(double *)one.from, 0}, (dlacpy_lines){one.to, 0}, LAPACK_ALL);
}

#if VEC_WIDTH == 4
// Zen 1 is slow to pick up each new column, so it gains up to threefold from a prefetch that crosses into the next. A
// triangle leaves its cache about as soon as the whole matrix would. Zen 2 gains only on short columns and triangles.
LAPACK_INLINE bool is_streamed_ahead(lapack_region region) {
  if (!lapack_cpu_is_early_zen() || region.rows < STREAMED_COLUMN || region.rows >= PLACES * APART) return false;
  if (lapack_cpu_is_zen1()) return region.rows * region.columns >= 350 * 1000;
  return (region.rows < LONG_RUN || region.part != LAPACK_ALL) && fills_early_zen_cache(lapack_rough_count(region));
}

static VEC_TARGET void stream_columns_ahead(lapack_region region, lapack_view A, lapack_view B) {
  run next = run_of_column(region, A, B, 0);
  for (ptrdiff_t j = 1; j <= region.columns; j++) {
    const run now = next;
    if (j < region.columns) next = run_of_column(region, A, B, j);
    if (now.count < STREAMED_COLUMN)
      copy_in_cache(now);
    else if (is_streamed_backward(now.from, now.to))
      stream_backward(now.count, now.from, now.to);
    else
      stream_run_before(now, next);
  }
  vec_fence();
}
#endif

static VEC_TARGET void copy_columns(const lapack_copy *copy) {
  const bool reversed = copy->A.down != copy->B.down;
#if VEC_WIDTH == 4
  if (!reversed && is_streamed_ahead(copy->region)) {
    stream_columns_ahead(copy->region, copy->A, copy->B);
    return;
  }
#endif
  if (!reversed && !is_streamed(copy->region)) {
    copy_plain_columns(
        copy->region.rows, copy->region.columns, columns_of(copy->A), columns_of(copy->B), copy->region.part);
    return;
  }
  const lapack_region region = copy->region;
  const lapack_view A = copy->A, B = copy->B;
  const ptrdiff_t ahead = 1 + 1024 / region.rows;
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    const run column = run_of_column(region, A, B, j);
    if (reversed)
      copy_reversed(column.count, column.from, column.to);
    else if (column.count >= shortest_streamed())
      stream_run(
          column.count, column.from, column.to, run_of_column(region, A, B, lapack_min(j + ahead, region.columns - 1)));
    else
      copy_in_cache(column);
  }
  if (!reversed) vec_fence();
}

const lapack_dlacpy_kernels VEC_NAME(lapack_dlacpy_kernels) = {
    copy_few_columns, copy_columns, copy_plain_columns, transpose, THINNEST, transpose_triangle};
