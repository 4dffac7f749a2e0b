// The walks that move one element at a time, for strides that vectors cannot serve.
// Elements move by memcpy: an assignment would quiet a signalling NaN on x87.
#include "dlacpy_core.h"
#include <string.h>

// Where both lines crowd the cache, Zen 3 needs a heavy pace, and the heaviest if they share their sets. Zen 4 needs
// one only then. It gains up to twofold on an idle core, and about ties on a shared one.
LAPACK_INLINE lapack_pace pace_of_line(ptrdiff_t count, ptrdiff_t from_step, ptrdiff_t to_step, uintptr_t lead) {
  const ptrdiff_t least = lapack_min(lapack_crowding(from_step), lapack_crowding(to_step));
  if (least >= 128) {
    const bool in_step = is_lead_near(lead, least, 3);
    const ptrdiff_t milder = lapack_min(least, LAPACK_PAGE / 2);
    if (lapack_cpu_is_zen3()) return lapack_pace_by_stores(in_step ? least : milder);
    if (in_step && lapack_runs_as_zen4())
      return lapack_pace_by_stores(lapack_is_scattered(count, to_step) ? milder : least);
  }
  // Zen 5's copies gain up to twofold from a pace on fewer stores than `lapack_pace_of` asks for.
  const ptrdiff_t written = lapack_crowding(to_step);
  if (written >= 128 && count * written > 16 * LAPACK_PAGE && lapack_cpu_is_zen5())
    return lapack_pace_by_stores(written);
  return lapack_pace_of(count, from_step, to_step);
}

// No shorter line gains from a pace.
enum { PACED_LINE = 64, ZEN5_PACED_LINE = 40 };

LAPACK_INLINE void copy_line(ptrdiff_t count, const double *from, ptrdiff_t from_step, double *to, ptrdiff_t to_step) {
  const bool is_short = count < ZEN5_PACED_LINE || (count < PACED_LINE && !lapack_cpu_is_zen5());
  const lapack_pace pace = is_short ? (lapack_pace){0} : pace_of_line(count, from_step, to_step, lead_of(from, to));
  ptrdiff_t k = 0;
  if (lapack_is_paced(pace)) {
    for (; k < count; k++) {
      memcpy(to + k * to_step, from + k * from_step, sizeof *to);
      lapack_idle(pace);
    }
    return;
  }
  for (; k + 4 <= count; k += 4) {
    LAPACK_UNROLL
    for (int i = 0; i < 4; i++) memcpy(to + (k + i) * to_step, from + (k + i) * from_step, sizeof *to);
  }
  for (; k < count; k++) memcpy(to + k * to_step, from + k * from_step, sizeof *to);
}

// Column after column, each from the top: the order in which LAPACK writes.
static void copy_in_order(lapack_region region, lapack_view A, lapack_view B) {
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    const ptrdiff_t first = lapack_first_row(region, j);
    copy_line(lapack_end_row(region, j) - first, lapack_at(A, first, j), A.down, lapack_at(B, first, j), B.down);
  }
}

// Finishes each column before the next, as a walk along the rows would come back to lines that have been evicted.
static void copy_short_columns(lapack_region region, lapack_view A, lapack_view B) {
  const lapack_pace pace = pace_of_short_columns(region, A, B);
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    for (ptrdiff_t i = lapack_first_row(region, j); i < lapack_end_row(region, j); i++)
      memcpy(lapack_at(B, i, j), lapack_at(A, i, j), sizeof(double));
    lapack_idle(pace);
  }
}

// The first TILE rows, or all if they are fewer. Each has its own load and store, whose strides the prefetcher can
// learn.
LAPACK_INLINE void copy_band(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  for (ptrdiff_t j = 0; j < N; j++) {
    const double *from = lapack_at(A, 0, j);
    double *to = lapack_at(B, 0, j);
    LAPACK_SETTLE(from);
    LAPACK_SETTLE(to);
    LAPACK_UNROLL
    for (int done = 1; done <= TILE; done++, from += A.down, to += B.down) {
      memcpy(to, from, sizeof *to);
      if (done == M) break;
    }
  }
}

// The prefetcher follows no shorter row of A.
enum { SHORT_LINE = 100 };

// Zen 5 is up to twice as fast in bands as in tiles, once the lines that a copy touches start to outgrow its cache.
// Where B's columns crowd the cache, bands pay later.
LAPACK_INLINE bool suits_bands(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  if (M * N < 100 * 1000 || lapack_min(M, N) <= 2 || !lapack_cpu_is_zen5()) return false;
  const ptrdiff_t a = lapack_min(lapack_abs(A.down), lapack_abs(A.across));
  const ptrdiff_t spread = lapack_min(a, LAPACK_LINE) + lapack_min(lapack_abs(B.down), LAPACK_LINE);
  return M * N * (B.across % 128 == 0 && N >= SHORT_LINE ? 2 : spread) >= 2000 * 1000;
}

// Bands run along A's rows, unless those are short. Two bands cross a panel that stays in the first-level cache, and
// more cross one whose pages stay in the processor's table.
static void copy_in_bands(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const bool downward = N < SHORT_LINE;
  const ptrdiff_t rows = downward ? N : M, columns = downward ? M : N;
  const ptrdiff_t panel = rows > TILE && rows <= 2 * TILE ? 32 : 512;
  if (downward) A = lapack_transposed(A), B = lapack_transposed(B);
  for (ptrdiff_t j = 0; j < columns; j += panel) {
    for (ptrdiff_t i = 0; i < rows; i += TILE)
      copy_band(rows - i, lapack_min(panel, columns - j), lapack_block(A, i, j), lapack_block(B, i, j));
  }
}

// The tiles stay in the first-level cache. Each is walked along its longer side, which takes the fewest loops, unless
// lines would overfill their sets and be evicted before the walk comes back to them. If they would either way, the
// tiles are narrow.
static void copy_in_tiles(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  enum { SIDE = 32, LONG_SIDE = 128 };
  const bool thick = lapack_min(M, N) > TILE;
  const bool columns_crowd = thick && overfill_either(lapack_min(M, SIDE), A.down, B.down);
  const bool rows_crowd = thick && overfill_either(lapack_min(N, SIDE), A.across, B.across);
  const ptrdiff_t height = N < TILE ? LONG_SIDE : SIDE;
  const ptrdiff_t width = M < TILE ? LONG_SIDE : columns_crowd && rows_crowd ? TILE : SIDE;
  for (ptrdiff_t j = 0; j < N; j += width) {
    for (ptrdiff_t i = 0; i < M; i += height) {
      lapack_copy tile = {{LAPACK_ALL, lapack_min(height, M - i), lapack_min(width, N - j)}, lapack_block(A, i, j),
          lapack_block(B, i, j)};
      if (columns_crowd || (!rows_crowd && tile.region.rows < tile.region.columns)) tile = transposed_copy(&tile);
      copy_in_order(tile.region, tile.A, tile.B);
    }
  }
}
