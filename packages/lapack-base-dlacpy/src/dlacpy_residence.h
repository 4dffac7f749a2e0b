// Guesses where the matrices of a change of layout are, and so whether it is streamed.
#ifndef DLACPY_RESIDENCE_H
#define DLACPY_RESIDENCE_H

#include "dlacpy_walks.h"

typedef enum { IN_CACHE, ONE_IN_MEMORY, BOTH_IN_MEMORY, LARGE, LARGE_IN_CACHE } residence;

// With this many elements in each of two matrices, streaming is up to three times as fast on Zen 1 and Zen 2.
LAPACK_INLINE bool fills_early_zen_cache(ptrdiff_t count) {
  return VEC_WIDTH == 4 && count >= 400 * 1000 &&
      (lapack_cpu_is_zen1() || (count >= 650 * 1000 && lapack_cpu_is_zen2()));
}

#if VEC_STREAMS
enum { FEWEST_STREAMED = 60 * 1000, ALWAYS_STREAMED = 900 * 1000 };

// While both matrices stay in Zen 4's shared cache, streaming costs up to a third, and nothing if B's columns crowd the
// cache. Once other cores push them out, it is two to three times as fast.
LAPACK_INLINE bool is_better_streamed(ptrdiff_t M, ptrdiff_t N, ptrdiff_t b) {
  if (M < 32 * TILE) return false;
  return M * N >= ALWAYS_STREAMED || fills_early_zen_cache(M * N) ||
      (VEC_WIDTH == 8 && M * N >= (is_near_multiple(b, 256, 1) ? 500 : 600) * 1000 && lapack_cpu_is_zen4());
}

// A few lines are too few to pick among, so there the choice is along one.
static LAPACK_RARE bool is_in_memory(ptrdiff_t count, ptrdiff_t length, dlacpy_lines lines) {
  return lapack_is_in_memory(lines_from(lines, count / 2, length / 2).origin, count < 2 * TILE ? TILE : lines.step);
}

// A mixed walk loses unless the cache holds A and the walk's tiles of B, one of which has column 23.
LAPACK_INLINE bool is_better_mixed(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  return is_wide_zen5() && M * N <= 1450 * 1000 && !is_in_memory(M, N, A) &&
      !lapack_is_in_memory(lines_from(B, 23, M / 2).origin, TILE);
}

#if VEC_WIDTH == 8
// A narrow matrix has too few rows or columns for a mixed walk, and keeps to Zen 5's cache for longer instead.
LAPACK_INLINE bool is_narrow(ptrdiff_t M, ptrdiff_t N) {
  return is_wide_zen5() && M * N >= FEWEST_STREAMED && (M < 32 * TILE || N < 5 * TILE);
}

// The fewer the lines, the better the prefetcher follows a walk through the cache, and the later streaming pays. Short
// columns with gaps have too few whole lines to be streamed at all.
static LAPACK_RARE residence residence_of_narrow(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const bool has_room = M >= 8 * TILE || B.step == M, thin = M <= TILE || N < TILE;
  // The gaps between very short rows take room in the cache too.
  const ptrdiff_t size = M * (N < TILE ? lapack_min(lapack_abs(A.step), 2 * N) : N);
  if (size >= (thin ? 2000 : M <= 4 * TILE ? 1500 : 1300) * 1000) return has_room ? LARGE : ONE_IN_MEMORY;
  // In cache, slices would write to more columns than their one set holds.
  if (N >= 12 && N <= 2 * TILE && M * N >= ALWAYS_STREAMED && is_near_multiple(B.step, LAPACK_PAGE, 4)) return LARGE;
  const bool a_is_far = is_in_memory(M, N, A);
  const bool b_is_far = (a_is_far || (!thin && M * N > 400 * 1000)) && is_in_memory(N, M, B);
  // Streaming keeps B in memory, so B alone decides only where the cache would gain little.
  if (has_room && b_is_far && (a_is_far || M * N >= ALWAYS_STREAMED)) return BOTH_IN_MEMORY;
  return a_is_far || (b_is_far && M <= LOW_MATRIX) ? ONE_IN_MEMORY : IN_CACHE;
}
#endif

// On Zen 3 to Zen 5, an A from memory is up to twice as fast in slices, which the prefetcher follows. If B is there
// too, streaming is up to three times as fast. B alone would prove nothing, since streaming leaves it there.
LAPACK_INLINE residence residence_of(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
#if VEC_WIDTH == 8
  if (is_narrow(M, N)) return residence_of_narrow(M, N, A, B);
#endif
  if (is_better_streamed(M, N, B.step)) return is_better_mixed(M, N, A, B) ? LARGE_IN_CACHE : LARGE;
  // The question would cost Zen 5 up to a twentieth of a smaller copy in cache.
  const ptrdiff_t fewest = is_wide_zen5() ? 40 * 1000 : 16 * 1000;
  const bool asks = M * N >= fewest && lapack_min(M, N) >= 4 * TILE &&
      (VEC_WIDTH == 8 ? !lapack_cpu_is_intel() : lapack_cpu_is_zen3());
  if (!asks || !is_in_memory(M, N, A)) return IN_CACHE;
  const bool has_room = VEC_WIDTH == 8 ? M >= 8 * TILE : lapack_min(M, N) >= 10 * TILE;
  return has_room && M * N >= FEWEST_STREAMED && is_in_memory(N, M, B) ? BOTH_IN_MEMORY : ONE_IN_MEMORY;
}
#else
#define residence_of(M, N, A, B) IN_CACHE
#endif

#endif
