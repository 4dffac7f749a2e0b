// Picks the walk for a change of layout. Each kind of processor has its own rules, which come from measuring it.
#include "dlacpy_streaming.h"
#include "stdlib/lapack/base/shared/simd.h"

// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
enum { PANEL_COLUMNS = 1024 };

typedef enum { BANDS, TALL_BANDS, SLICES, DOUBLE_SLICES, UPWARD, DIAGONALS } walk;

// In these, `a` and `b` are the strides of A and B that are not 1.

LAPACK_INLINE bool has_room_for_diagonals(ptrdiff_t M, ptrdiff_t N) {
  return M >= 2 * TILE && N >= 2 * TILE && M * N >= 64 * 64;
}

// Emerald Rapids. A diagonal does not come back in time to a line of B that it has left unfinished, as a strip does.
LAPACK_INLINE walk walk_for_intel(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  return has_room_for_diagonals(M, N) && b % TILE == 0 && (a % 64 == 0 || b % 64 == 0) ? DIAGONALS : BANDS;
}

// Zen 4 and Zen 5. A page and one element crowds a band as a page does. Tall bands pay past the second-level cache.
LAPACK_INLINE walk walk_for_amd_avx512(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (has_room_for_diagonals(M, N) && (a % 128 == 0 || b % 128 == 0 || b % LAPACK_PAGE == 1)) return DIAGONALS;
  return b % TILE != 0 && M * N >= 64 * 1000 ? TALL_BANDS : BANDS;
}

// Zen 3. The walk runs along the lines of the matrix that would crowd the cache, and diagonally if both would.
LAPACK_INLINE walk walk_for_amd_avx2(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (!has_room_for_diagonals(M, N)) return SLICES;
  if (a % LAPACK_PAGE == 0 && is_near_multiple(b, 256, 1)) return DIAGONALS;
  if (a % 256 == 0 && b % 256 == 0 && M * N <= 300 * 1000) return DIAGONALS;
  if (is_near_multiple(b - 1, 256, 0)) return is_near_multiple(a - 1, 256, 0) && M <= TALL_ROWS ? UPWARD : TALL_BANDS;
  if (is_near_multiple(b, LAPACK_PAGE, 1)) return TALL_BANDS;
  return M * N < 100 * 1000 || is_near_multiple(a, LAPACK_PAGE, 2) ? SLICES : DOUBLE_SLICES;
}

// Diagonals jump between pages, so a larger matrix takes them only for the worst strides.
LAPACK_INLINE walk walk_for_others(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const ptrdiff_t worst = M * N <= 300 * 1000 ? 128 : LAPACK_PAGE;
  const bool crowded = is_near_multiple(a, worst, 0) || is_near_multiple(b, worst, 0);
  return has_room_for_diagonals(M, N) && crowded ? DIAGONALS : BANDS;
}

LAPACK_INLINE walk walk_for(bool intel, ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (intel) return walk_for_intel(M, N, a, b);
  if (VEC_WIDTH == 8) return walk_for_amd_avx512(M, N, a, b);
  return VEC_WIDTH == 4 ? walk_for_amd_avx2(M, N, a, b) : walk_for_others(M, N, a, b);
}

static VEC_TARGET void transpose(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const bool streams = VEC_STREAMS && M >= 32 * TILE && M * N >= 900 * 1000;
  const bool intel = VEC_WIDTH > 1 && lapack_cpu_is_intel();
  // A smaller copy fits in the first-level cache.
  const bool prefetch = intel && M * N >= 3000;
  const walk chosen = walk_for(intel, M, N, A.down, B.across);
  for (ptrdiff_t j = 0, width; j < N; j += width) {
    width = N - j < PANEL_COLUMNS + PANEL_COLUMNS / 4 ? N - j : PANEL_COLUMNS;
    const lapack_view from = lapack_block(A, 0, j), to = lapack_block(B, 0, j);
    // The tests of VEC_WIDTH leave out the walks that an instruction set never takes.
    if (streams)
      transpose_streaming(M, width, from, to);
    else if (chosen == DIAGONALS)
      transpose_diagonally(prefetch, M, width, from, to);
    else if (VEC_WIDTH >= 4 && chosen == TALL_BANDS)
      transpose_in_tall_bands(M, width, from, to);
    else if (VEC_WIDTH == 4 && chosen == SLICES)
      transpose_in_slices(TILE, M, width, from, to);
    else if (VEC_WIDTH == 4 && chosen == DOUBLE_SLICES)
      transpose_in_slices(2 * TILE, M, width, from, to);
    else if (VEC_WIDTH == 4 && chosen == UPWARD)
      transpose_upward(M, width, from, to);
    else
      transpose_in_bands(prefetch, M, width, from, to);
  }
}
