// Picks the walk for a change of layout. Each kind of processor has its own rules, which come from measuring it.
#include "dlacpy_relay.h"
#include "dlacpy_streaming.h"
#include "dlacpy_thin.h"
#include "dlacpy_zigzags.h"
#include "stdlib/lapack/base/shared/simd.h"

// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
enum { PANEL_COLUMNS = 1024 };

// In these, `a` and `b` are the strides of A and B that are not 1.

LAPACK_INLINE bool has_room_for_diagonals(ptrdiff_t M, ptrdiff_t N) {
  return M >= 2 * TILE && N >= 2 * TILE && M * N >= 64 * 64;
}

#if VEC_WIDTH >= 4
// Emerald Rapids. A diagonal does not come back in time to a line of B that it has left unfinished, as a strip does.
// The smallest copies fit in the first-level cache, and need no prefetching.
LAPACK_INLINE walk *walk_for_intel(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (has_room_for_diagonals(M, N) && b % TILE == 0 && (a % 64 == 0 || b % 64 == 0))
    return transpose_in_prefetched_diagonals;
  return M * N >= 3000 ? transpose_in_prefetched_bands : transpose_in_bands;
}
#endif

#if VEC_WIDTH == 8
// On Zen 5, zigzags pay once a copy outgrows the first-level cache, and until much of it may come from memory, which
// needs the prefetcher. Zen 4 gains from them only where B's columns crowd the cache, which in a large copy takes a
// larger power of two. A stride one short of a power of two cancels a diagonal's step.
LAPACK_INLINE walk *walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (lapack_cpu_is_intel()) return walk_for_intel(M, N, a, b);
  if (M < 2 * TILE || N <= 2 * TILE) return transpose_in_slices;
  const bool crowds_zen4 = is_near_multiple(b, 256, 1) || (b % 128 == 0 && M * N < 100 * 1000);
  if (!crowds_zen4 && lapack_cpu_is_zen4()) return transpose_in_slices;
  // A band of slices comes back to a line in each of B's columns. A power of two in their stride leaves few sets of the
  // cache for those lines.
  if (M * N < 60 * 60) return N * lapack_crowding(b) < 12 * LAPACK_PAGE ? transpose_in_slices : transpose_in_zigzags;
  const bool cancels = is_near_multiple(a + 1, 64, 0) || is_near_multiple(b + 1, 64, 0);
  const bool crowded = a % 128 == 0 || b % 128 == 0 || is_near_multiple(b - 1, 256, 0);
  if (has_room_for_diagonals(M, N) && crowded && !cancels) return transpose_in_diagonal_zigzags;
  if (M * N <= 400 * 1000 || b % 64 == 0) return transpose_in_zigzags;
  if (is_near_multiple(b, LAPACK_PAGE, 1)) return transpose_in_tall_bands;
  if (a % 128 == 0 || is_near_multiple(a, LAPACK_PAGE, 1)) return transpose_in_slices;
  return b % TILE != 0 ? transpose_in_tall_bands : transpose_in_slices;
}
#elif VEC_WIDTH == 4
// On Zen 3, no direct walk suits a stride in A that is one over a page, with one in B that is near a page.
LAPACK_INLINE bool is_relayed(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  return is_near_multiple(a - 1, LAPACK_PAGE, 0) && is_near_multiple(b, LAPACK_PAGE, 1) && M >= (b % 2 ? 80 : 300) &&
         N >= 80 && M * N >= 20 * 1000;
}

// Zen 1 is about a tenth faster in half vectors, but they visit each line twice as often, which costs more where the
// lines crowd the cache or may come from memory. Diagonals and double slices take up to three times as long as slices.
LAPACK_INLINE walk *walk_for_zen1(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool a_crowds = a % 256 == 0 || is_near_multiple(a, LAPACK_PAGE, 1);
  if (is_near_multiple(b, LAPACK_PAGE, 1)) {
    if (is_near_multiple(b - 1, LAPACK_PAGE, 0) && is_relayed(M, N, a, b)) return transpose_in_relay;
    if (a_crowds || M <= 2 * TILE) return transpose_in_slices;
    return a % 64 == 0 ? transpose_in_tall_bands : transpose_in_narrow_bands;
  }
  if (b % TILE == 0) return M * N >= 200 * 1000 ? transpose_in_slices : transpose_in_narrow_slices;
  const bool banded =
      is_near_multiple(b, 256, 2) ? a % 64 != 0 : a % TILE != 0 && M * N >= 12 * 1000 && M * N < 150 * 1000;
  return banded && !a_crowds ? transpose_in_narrow_bands : transpose_in_narrow_slices;
}

// Zen 3. The walk runs along the lines of the matrix that would crowd the cache, and diagonally if both would.
LAPACK_INLINE walk *walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (lapack_cpu_is_intel()) return walk_for_intel(M, N, a, b);
  if (lapack_cpu_is_zen1()) return walk_for_zen1(M, N, a, b);
  if (!has_room_for_diagonals(M, N)) return transpose_in_slices;
  if (is_relayed(M, N, a, b)) return transpose_in_relay;
  if (a % LAPACK_PAGE == 0 && is_near_multiple(b, 256, 1)) return transpose_diagonally;
  if (a % 128 == 0 && b % 128 == 0 && M * N <= 600 * 1000)
    return b % 256 == 0 || a % LAPACK_PAGE == 0 || M < 128 ? transpose_diagonally : transpose_in_double_slices;
  if (is_near_multiple(b - 1, 256, 0)) {
    if (a % (is_near_multiple(b - 1, LAPACK_PAGE, 0) ? 256 : 128) == 0) return transpose_diagonally;
    return is_near_multiple(a - 1, 256, 0) && M <= TALL_ROWS ? transpose_upward : transpose_in_tall_bands;
  }
  if (is_near_multiple(b, LAPACK_PAGE, 1)) return transpose_in_tall_bands;
  return M * N < 100 * 1000 || is_near_multiple(a, LAPACK_PAGE, 2) ? transpose_in_slices : transpose_in_double_slices;
}
#else
// Diagonals jump between pages, so a larger matrix takes them only for the worst strides.
LAPACK_INLINE walk *walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const ptrdiff_t worst = M * N <= 300 * 1000 ? 128 : LAPACK_PAGE;
  const bool crowded = is_near_multiple(a, worst, 0) || is_near_multiple(b, worst, 0);
  return has_room_for_diagonals(M, N) && crowded ? transpose_diagonally : transpose_in_bands;
}
#endif

LAPACK_INLINE streamer *streamer_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool fills_buffer = N >= 8 * TILE;
#if VEC_WIDTH == 8
  if (b % TILE != 0) return stream_staggered;
  // Zen 5 minds a smaller power of two, and is up to three times as fast off the bands. Zen 4 minds only a larger one.
  if (fills_buffer && b % 64 == 0 && lapack_cpu_is_zen5())
    return M * N <= 1700 * 1000 ? stream_diagonals : stream_buffered;
  if (b % 4096 != 0 && lapack_cpu_is_zen4()) return stream_tiles;
  (void)a;
#else
  // Gathering reads sixteen rows at once. On Zen 3 it takes up to nine times as long if they or the stores share a
  // cache set.
  const bool crowded = is_near_multiple(b, 256, TILE) || is_near_multiple(a, LAPACK_PAGE, 1);
#if VEC_WIDTH == 4
  if (b % TILE == 0 && M * N <= 2100 * 1000 && lapack_cpu_is_zen1())
    return fills_buffer ? stream_prefetched_tiles : stream_tiles;
  // With gathered columns Zen 1 gains about a tenth, but loses a third or more where A's rows share a cache set.
  const bool rows_collide = is_near_multiple(a, LAPACK_PAGE, is_near_multiple(b, 256, 1) ? 1 : 0);
  if (fills_buffer && !rows_collide && lapack_cpu_is_zen1()) return stream_prefetched_columns;
  if (b % TILE == 0 && M * N < 900 * 1000 && lapack_cpu_is_zen2()) return stream_tiles;
  if (fills_buffer && !lapack_cpu_is_intel()) {
    if (b % 32 == 0 && b % 128 != 0 && M * N <= 2100 * 1000) return stream_diagonals;
    if (b % TILE != 0 ? crowded && M * N >= 1200 * 1000 : b % 64 == 0) return stream_in_relay;
  }
#endif
  if (b % TILE != 0) return fills_buffer && crowded ? stream_buffered : stream_staggered;
  (void)M;
#endif
  return fills_buffer && b % 256 == 0 ? stream_buffered : stream_tiles;
}

// With this many elements in each of two matrices, streaming is up to three times as fast on Zen 1 and Zen 2.
LAPACK_INLINE bool fills_early_zen_cache(ptrdiff_t count) {
  return VEC_WIDTH == 4 && count >= 400 * 1000 &&
         (lapack_cpu_is_zen1() || (count >= 500 * 1000 && lapack_cpu_is_zen2()));
}

// While both matrices stay in Zen 4's shared cache, streaming costs up to a third, and nothing if B's columns crowd the
// cache. Once other cores push them out, it is two to three times as fast.
LAPACK_INLINE bool is_better_streamed(ptrdiff_t M, ptrdiff_t N, ptrdiff_t b) {
  if (!VEC_STREAMS || M < 32 * TILE) return false;
  return M * N >= 900 * 1000 || fills_early_zen_cache(M * N) ||
         (VEC_WIDTH == 8 && M * N >= (is_near_multiple(b, 256, 1) ? 500 : 600) * 1000 && lapack_cpu_is_zen4());
}

static VEC_TARGET void transpose_in_panels(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  streamer *const stream = is_better_streamed(M, N, B.step) ? streamer_for(M, N, A.step, B.step) : NULL;
  walk *const in_cache = walk_for(M, N, A.step, B.step);
  for (ptrdiff_t j = 0, width; j < N; j += width) {
    width = N - j < PANEL_COLUMNS + PANEL_COLUMNS / 4 ? N - j : PANEL_COLUMNS;
    const dlacpy_lines from = lines_from(A, 0, j), to = lines_from(B, j, 0);
    if (stream)
      transpose_streaming(stream, M, width, from, to);
    else
      in_cache(M, width, from, to);
  }
}

static VEC_TARGET void transpose(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
#if VEC_WIDTH > 1
  if (M < TILE || N < TILE) {
    transpose_thin(M, N, A, B);
    return;
  }
#endif
  transpose_in_panels(M, N, A, B);
}
