// Picks the way to walk a copy, from the strides.
#include "dlacpy_core.h"
#include "dlacpy_elements.h"
#include <string.h>

// In one set of the cache, vectors take several times as long as single elements on Zen 1 and Zen 2. On Zen 4 they take
// up to twice as long if A and B start within three elements of each other in their pages. At other distances, or with
// more rows or columns, they can be the faster by a third or more.
int lapack_dlacpy_pace_in_one_set(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b, uintptr_t lead) {
  if (lapack_cpu_is_early_zen()) return lapack_fits_early_zen_table(N, a, b) ? 4 : 0;
  const bool in_step = a != 0 && is_lead_near(lead, LAPACK_PAGE, 3);
  if (!in_step || M > 4 || N > 2048 || !lapack_runs_as_zen4()) return 0;
  return M == 2 ? 8 : 2;
}

// Zen 3 is up to five times as fast with `copy_short_columns` as along the rows.
LAPACK_INLINE bool has_short_crowded_columns(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  return (are_short_and_crowded(M, N, a) || are_short_and_crowded(M, N, b)) &&
      (lapack_cpu_is_zen3() || lapack_cpu_is_zen5());
}

// The same M rows, from the last.
LAPACK_INLINE lapack_view flipped(ptrdiff_t M, lapack_view view) {
  return (lapack_view){lapack_at(view, M - 1, 0), -view.down, view.across};
}

// The same N columns, from the last.
LAPACK_INLINE lapack_view mirrored(ptrdiff_t N, lapack_view view) {
  return (lapack_view){lapack_at(view, 0, N - 1), view.down, -view.across};
}

// A rectangle that is best read along its rows and written down its columns, or whose columns are very short.
static void copy_crosswise(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  if (B.down == -1) A = flipped(M, A), B = flipped(M, B);
  if (A.across == -1) A = mirrored(N, A), B = mirrored(N, B);
  const lapack_dlacpy_kernels *kernels = lapack_dlacpy_kernels_current();
  if (A.across == 1 && B.down == 1 && lapack_min(M, N) >= kernels->thinnest && lapack_max(M, N) >= THIN) {
    kernels->transpose(M, N, rows_of(A), columns_of(B));
    return;
  }
  const lapack_region all = {LAPACK_ALL, M, N};
  if (has_short_crowded_columns(M, N, A.across, B.across))
    copy_short_columns(all, A, B);
  else if (has_short_crowded_columns(N, M, A.down, B.down))
    copy_short_columns(lapack_transposed_region(all), lapack_transposed(A), lapack_transposed(B));
  else if (suits_bands(M, N, A, B))
    copy_in_bands(M, N, A, B);
  else
    copy_in_tiles(M, N, A, B);
}

// Splits a triangle into a rectangle and two smaller triangles, until those are small.
static void copy_triangle_crosswise(lapack_part part, ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const ptrdiff_t side = lapack_min(M, N);
  if (fits_triangle_kernel(M, N) && A.across == 1 && B.down == 1) {
    lapack_dlacpy_kernels_current()->transpose_triangle(part, side, rows_of(A), columns_of(B));
    return;
  }
  if (M == N && side < 2 * TILE) {
    copy_in_order((lapack_region){part, M, N}, A, B);
    return;
  }
  const ptrdiff_t split = M == N ? side / (2 * TILE) * TILE : side;
  copy_triangle_crosswise(part, split, split, A, B);
  const bool upper = part == LAPACK_UPPER;
  const ptrdiff_t i = upper ? 0 : split, j = split - i;
  copy_crosswise(upper ? split : M - i, upper ? N - j : split, lapack_block(A, i, j), lapack_block(B, i, j));
  if (M == N)
    copy_triangle_crosswise(part, M - split, N - split, lapack_block(A, split, split), lapack_block(B, split, split));
}

// The same elements in each column of a view that runs upward, from their lowest address. A triangle is sheared, and
// has no more columns than rows.
LAPACK_INLINE lapack_view upright(lapack_region region, lapack_view view) {
  return (lapack_view){lapack_at(view, region.part == LAPACK_UPPER ? 0 : region.rows - 1, 0), 1,
      view.across - (region.part != LAPACK_ALL)};
}

// A.down and B.down are each 1 or -1.
LAPACK_INLINE void copy_contiguous_columns(lapack_copy *copy) {
  if (copy->A.down == -1 && copy->B.down == -1) {
    const ptrdiff_t M = copy->region.rows, N = copy->region.columns;
    if (copy->region.part == LAPACK_UPPER && N > M) {
      lapack_dlacpy_apart(
          &(lapack_copy){{LAPACK_ALL, M, N - M}, lapack_block(copy->A, 0, M), lapack_block(copy->B, 0, M)});
      copy->region.columns = M;
    }
    copy->A = upright(copy->region, copy->A);
    copy->B = upright(copy->region, copy->B);
  }
  lapack_dlacpy_kernels_current()->copy_columns(copy);
}

// Turns the copy so that B is walked down its columns, and joins columns that follow each other without a gap.
LAPACK_INLINE void orient(lapack_copy *copy) {
  if (lapack_runs_along_rows(copy->region, copy->B)) *copy = transposed_copy(copy);
  if (lapack_columns_join(copy->region, copy->A) && lapack_columns_join(copy->region, copy->B))
    copy->region = lapack_joined(copy->region);
}

void lapack_dlacpy_apart(lapack_copy *copy) {
  if (lapack_is_tangled(copy->region, copy->B)) {
    copy_in_order(copy->region, copy->A, copy->B);
    return;
  }
  orient(copy);
  const lapack_region region = copy->region;
  if (is_low_panel_of_many_pages(region, copy->A, copy->B) &&
      lapack_turns_back(region.columns, copy->A.across, copy->B.across))
    copy->A = mirrored(region.columns, copy->A), copy->B = mirrored(region.columns, copy->B);
  if (lapack_is_paced(pace_of_short_columns(region, copy->A, copy->B))) {
    copy_short_columns(region, copy->A, copy->B);
  } else if (lapack_abs(copy->A.down) == 1 && lapack_abs(copy->B.down) == 1) {
    copy_contiguous_columns(copy);
  } else if (region.rows >= TILE && !(copy->A.across && lapack_runs_along_rows(region, copy->A))) {
    if (region.columns == 1 && lapack_turns_back(region.rows, copy->A.down, copy->B.down))
      copy->A = flipped(region.rows, copy->A), copy->B = flipped(region.rows, copy->B);
    if (region.columns == 1 && is_chained(region.rows, copy->A, copy->B))
      lapack_copy_in_chains(region.rows, copy->A, copy->B);
    else
      copy_in_order(region, copy->A, copy->B);
  } else if (region.part == LAPACK_ALL) {
    copy_crosswise(region.rows, region.columns, copy->A, copy->B);
  } else {
    copy_triangle_crosswise(region.part, region.rows, region.columns, copy->A, copy->B);
  }
}

// With equal strides every element moves the same distance, so a walk that starts at the leading end reads each
// element before it is overwritten.
void lapack_dlacpy_shift(lapack_copy *copy) {
  orient(copy);
  const lapack_region region = copy->region;
  const lapack_view A = copy->A, B = copy->B;
  // A pace doubles Zen 5's speed on many short columns in one set.
  const bool paced = region.rows <= 16 && region.columns >= 128 && B.across % LAPACK_PAGE == 0 && lapack_cpu_is_zen5();
  const bool to_lower_addresses = (uintptr_t)B.origin < (uintptr_t)A.origin;
  for (ptrdiff_t k = 0; k < region.columns; k++) {
    const ptrdiff_t j = (B.across > 0) == to_lower_addresses ? k : region.columns - 1 - k;
    const ptrdiff_t first = lapack_first_row(region, j), count = lapack_end_row(region, j) - first;
    const ptrdiff_t lowest = B.down > 0 ? first : first + count - 1, step = lapack_abs(B.down);
    const ptrdiff_t start = to_lower_addresses ? 0 : (count - 1) * step, sign = to_lower_addresses ? 1 : -1;
    double *from = lapack_at(A, lowest, j), *to = lapack_at(B, lowest, j);
    if (paced) lapack_idle_stores(8);
    // A short column has its own loop: `copy_line` would take a tenth longer here, and 1.7 kB more.
    // The kernel needs one that is clear of its source, and its call pays only for a long one.
    if (count <= (step == 1 ? THIN : PACED_LINE - 1))
      for (ptrdiff_t left = count, at = start; left > 0; left--, at += sign * step)
        memmove(to + at, from + at, sizeof *to);
    else if (step == 1 && count >= 256 && lapack_abs(to - from) >= count)
      lapack_dlacpy_kernels_current()->copy_columns(&(lapack_copy){{LAPACK_ALL, count, 1}, {from, 1, 0}, {to, 1, 0}});
    else if (step == 1)
      memmove(to, from, (size_t)count * sizeof *to);
    else
      copy_in_order((lapack_region){LAPACK_ALL, count, 1}, (lapack_view){from + start, sign * step, 0},
          (lapack_view){to + start, sign * step, 0});
  }
}
