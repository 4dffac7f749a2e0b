// Picks the way of a change of layout.
#include "dlacpy_relay.h"
#include "dlacpy_residence.h"
#include "dlacpy_thin.h"
#include "dlacpy_walk_rules.h"

// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
enum { PANEL_COLUMNS = 1024 };

#if VEC_STREAMS
#include "dlacpy_packed_streaming.h"
#include "dlacpy_skewed.h"
#include "dlacpy_streaming.h"

// In these, `a` and `b` are the strides of A and B that are not 1.

static LAPACK_RARE streamer *streamer_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b, uintptr_t lead) {
  const bool fills_buffer = N >= 8 * TILE;
#if VEC_WIDTH == 8
  (void)lead;
  if (b % TILE != 0) return stream_staggered;
  if (lapack_cpu_is_intel()) return stream_tiles;
  // Zen 5 minds a smaller power of two, and is up to three times as fast off the bands, unless A comes from memory.
  if (lapack_cpu_is_zen5()) {
    if (!fills_buffer || b % 64 != 0 || M * N < ALWAYS_STREAMED)
      return N < AHEAD ? stream_tiles : stream_prefetched_tiles;
    return M * N <= 1700 * 1000 ? stream_diagonals : stream_buffered;
  }
  // Diagonals gain Zen 4 a tenth if both strides crowd the cache. Else they can take twice as long from memory.
  const bool crowded = b % 64 == 0 && lapack_crowding(a) >= (M * N <= 1100 * 1000 ? 128 : LAPACK_PAGE);
  if (crowded && M * N >= 500 * 1000) return stream_diagonals;
  if (b % 4096 != 0) return stream_tiles;
#else
  // Gathering reads sixteen rows at once. On Zen 3 it takes up to nine times as long if they or the stores share a
  // cache set.
  const bool crowded = is_near_multiple(b, 256, TILE) || is_near_multiple(a, LAPACK_PAGE, 1);
  if (lapack_cpu_is_intel())
    return b % TILE == 0 ? stream_tiles : fills_buffer ? stream_prefetched_columns : stream_staggered;
  if (is_narrowed_zen4()) return b % TILE == 0 ? stream_prefetched_tiles : stream_prefetched_columns;
  if (b % TILE == 0 && M * N <= 2100 * 1000 && lapack_cpu_is_zen1())
    return fills_buffer ? stream_prefetched_tiles : stream_tiles;
  // With gathered columns Zen 1 gains about a tenth, but loses a third or more where A's rows share a cache set.
  const bool rows_collide = is_near_multiple(a, LAPACK_PAGE, is_near_multiple(b, 256, 1) ? 1 : 0);
  if (fills_buffer && !rows_collide && lapack_cpu_is_zen1()) return stream_prefetched_columns;
  if (fills_buffer) {
    if (suits_skew(a, b, lead)) return stream_skewed;
    // From those prefetches Zen 2 gains up to half, and so does Zen 3 if A is in memory and B's stride suits them.
    const bool suits_zen3 = M * N < 900 * 1000 || (M * N > 2100 * 1000 && b % TILE == 0 && b % 128 != 0);
    if (lapack_cpu_is_zen2() || (suits_zen3 && !lapack_cpu_is_zen1())) {
      if (is_near_multiple(a, LAPACK_PAGE, 1) && (b % TILE != 0 || b % LAPACK_PAGE == 0)) return stream_in_relay;
      return b % TILE == 0 ? stream_prefetched_tiles : stream_prefetched_columns;
    }
    // Where every third or fifth column falls beside the same set, the direct ways can take twice as long.
    const bool recurs = is_near_multiple(3 * b - 1, LAPACK_PAGE, 7) || is_near_multiple(5 * b - TILE, LAPACK_PAGE, 0);
    if (recurs && !is_near_multiple(b, LAPACK_PAGE, TILE)) return stream_in_relay;
    if (b % 32 == 0 && b % 128 != 0 && M * N <= 2100 * 1000) return stream_diagonals;
    if (b % TILE != 0 ? crowded && M * N >= 1200 * 1000 : b % 64 == 0) return stream_in_relay;
  }
  if (b % TILE != 0) return fills_buffer && crowded ? stream_buffered : stream_staggered;
#endif
  return fills_buffer && b % 256 == 0 ? stream_buffered : stream_tiles;
}

LAPACK_INLINE walk *walk_from_memory(ptrdiff_t b) {
  return b % 256 == 0 && is_wide_zen5() ? transpose_in_tall_bands : transpose_in_slices;
}
#endif

static VEC_TARGET void transpose_in_panels(residence where, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
#if VEC_STREAMS
  streamer *stream = where >= BOTH_IN_MEMORY ? streamer_for(M, N, A.step, B.step, lead_of(A.origin, B.origin)) : NULL;
  walk *const in_cache = where == ONE_IN_MEMORY ? walk_from_memory(B.step) : walk_for(M, N, A.step, B.step);
#else
  walk *const in_cache = ((void)where, walk_for(M, N, A.step, B.step));
#endif
  for (ptrdiff_t j = 0, width; j < N; j += width) {
    width = N - j < PANEL_COLUMNS + PANEL_COLUMNS / 4 ? N - j : PANEL_COLUMNS;
    const dlacpy_lines from = lines_from(A, 0, j), to = lines_from(B, j, 0);
#if VEC_STREAMS
    if (stream) {
      transpose_streaming(stream, where == LARGE_IN_CACHE, M, width, from, to);
      continue;
    }
#endif
    in_cache(M, width, from, to);
  }
}

#if VEC_WIDTH == 8
// On Ice Lake, AVX2's narrower stores cross fewer lines, which gains up to a fifth well within the second-level cache.
// In cache, Zen 4 gains about a tenth from Zen 3's walks, and up to two thirds where B's stride is near whole pages.
// AVX2's prefetches stream staggered columns a sixth faster on Ice Lake. From memory, they gain Zen 4 two fifths on
// those, and a tenth on others. They are in vain if A's rows fall in or beside one set.
LAPACK_INLINE bool is_better_in_avx2(residence where, ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool zen4 = lapack_cpu_is_zen4();
  if (!zen4 && !lapack_cpu_is_intel()) return false;
  if (where != LARGE) return where == IN_CACHE && (zen4 || M * N < 70 * 1000);
  if (is_near_multiple(a, LAPACK_PAGE, 2) || N < 8 * TILE) return false;
  return zen4 ? M * N >= 1400 * 1000 && a % 256 != 0 && b % 4096 != 0 : b % TILE != 0;
}
#endif

WALK(transpose) {
#if VEC_WIDTH == 8
  walk *const packed = is_narrow(M, N) ? packed_streamer_for(M, N, A.step, B.step) : NULL;
#else
  walk *const packed = NULL;
#endif
  const bool thin = VEC_WIDTH > 1 && (M < TILE || N < TILE);
  const residence where = thin && !packed ? IN_CACHE : residence_of(M, N, A, B);
  if (packed && where >= BOTH_IN_MEMORY) {
    packed(M, N, A, B);
    return;
  }
#if VEC_WIDTH > 1
  if (thin) {
    thin_walk_for(M, N, A.step, B.step)(M, N, A, B);
    return;
  }
#endif
#if VEC_WIDTH == 8
  if (is_better_in_avx2(where, M, N, A.step, B.step)) {
    lapack_dlacpy_kernels_avx2.transpose(M, N, A, B);
    return;
  }
#endif
  transpose_in_panels(where, M, N, A, B);
}
