// Guesses where the matrices of a change of layout are, and so whether it is streamed.
#include "dlacpy_tiles.h"

typedef enum { IN_CACHE, A_IN_MEMORY, BOTH_IN_MEMORY, LARGE, LARGE_IN_CACHE } residence;

// With this many elements in each of two matrices, streaming is up to three times as fast on Zen 1 and Zen 2.
LAPACK_INLINE bool fills_early_zen_cache(ptrdiff_t count) {
  return VEC_WIDTH == 4 && count >= 400 * 1000 &&
      (lapack_cpu_is_zen1() || (count >= 650 * 1000 && lapack_cpu_is_zen2()));
}

#if VEC_STREAMS
enum { ALWAYS_STREAMED = 900 * 1000 };

// While both matrices stay in Zen 4's shared cache, streaming costs up to a third, and nothing if B's columns crowd the
// cache. Once other cores push them out, it is two to three times as fast.
LAPACK_INLINE bool is_better_streamed(ptrdiff_t M, ptrdiff_t N, ptrdiff_t b) {
  if (M < 32 * TILE) return false;
  return M * N >= ALWAYS_STREAMED || fills_early_zen_cache(M * N) ||
      (VEC_WIDTH == 8 && M * N >= (is_near_multiple(b, 256, 1) ? 500 : 600) * 1000 && lapack_cpu_is_zen4());
}

static LAPACK_RARE bool is_in_memory(ptrdiff_t count, ptrdiff_t length, dlacpy_lines lines) {
  return lapack_is_in_memory(lines_from(lines, count / 2, length / 2).origin, lines.step);
}

// A mixed walk loses unless the cache holds A and the walk's tiles of B, one of which has column 23.
LAPACK_INLINE bool is_better_mixed(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  return is_wide_zen5() && M * N <= 1450 * 1000 && N >= 5 * TILE && !is_in_memory(M, N, A) &&
      !lapack_is_in_memory(lines_from(B, 23, M / 2).origin, TILE);
}

// On Zen 3 to Zen 5, an A from memory is up to twice as fast in slices, which the prefetcher follows. If B is there
// too, streaming is up to three times as fast. B alone would prove nothing, since streaming leaves it there.
LAPACK_INLINE residence residence_of(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  if (is_better_streamed(M, N, B.step)) return is_better_mixed(M, N, A, B) ? LARGE_IN_CACHE : LARGE;
  // The question would cost Zen 5 up to a twentieth of a smaller copy in cache.
  const ptrdiff_t fewest = is_wide_zen5() ? 40 * 1000 : 16 * 1000;
  const bool asks = M * N >= fewest && lapack_min(M, N) >= 4 * TILE &&
      (VEC_WIDTH == 8 ? !lapack_cpu_is_intel() : lapack_cpu_is_zen3());
  if (!asks || !is_in_memory(M, N, A)) return IN_CACHE;
  const bool has_room = VEC_WIDTH == 8 ? M >= 8 * TILE : lapack_min(M, N) >= 10 * TILE;
  return has_room && M * N >= 60 * 1000 && is_in_memory(N, M, B) ? BOTH_IN_MEMORY : A_IN_MEMORY;
}
#else
#define residence_of(M, N, A, B) IN_CACHE
#endif
