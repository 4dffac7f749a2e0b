// Picks the walk for a change of layout.
#include "dlacpy_streaming.h"
#include "stdlib/lapack/base/shared/simd.h"

// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
enum { PANEL_COLUMNS = 1024 };

// Whether the strides crowd a band's lines into so few sets of the cache that diagonals are faster.
LAPACK_INLINE bool is_crowded(bool prefetch, ptrdiff_t count, lapack_view A, lapack_view B) {
  // A diagonal does not come back in time to a line of B that it has left unfinished, as a strip does.
  if (prefetch && B.across % TILE != 0) return false;
  // A page and one element crowds a band as a page does.
  if (VEC_WIDTH == 8 && B.across % LAPACK_PAGE == 1) return true;
  // Diagonals jump between pages, so before AVX-512 a larger matrix takes them only for the worst strides.
  const ptrdiff_t bad_stride = prefetch ? 64 : VEC_WIDTH == 8 || count <= 300 * 1000 ? 128 : LAPACK_PAGE;
  return (A.down & (bad_stride - 1)) == 0 || (B.across & (bad_stride - 1)) == 0;
}

static VEC_TARGET void transpose(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const bool streams = VEC_STREAMS && M >= 32 * TILE && M * N >= 900 * 1000;
  // A smaller copy fits in the first-level cache.
  const bool prefetch = VEC_WIDTH > 1 && M * N >= 3000 && lapack_cpu_is_intel();
  const bool crowded = is_crowded(prefetch, M * N, A, B);
  // Tall bands pay on Zen 5, once the copy outgrows the second-level cache.
  const bool tall = VEC_WIDTH == 8 && !prefetch && B.across % TILE != 0 && M * N >= 64 * 1000;
  for (ptrdiff_t j = 0, width; j < N; j += width) {
    width = N - j < PANEL_COLUMNS + PANEL_COLUMNS / 4 ? N - j : PANEL_COLUMNS;
    const lapack_view from = lapack_block(A, 0, j), to = lapack_block(B, 0, j);
    if (streams)
      transpose_streaming(M, width, from, to);
    else if (crowded && M >= 2 * TILE && width >= 2 * TILE && M * width >= 64 * 64)
      transpose_diagonally(prefetch, M, width, from, to);
    else if (tall)
      transpose_in_tall_bands(M, width, from, to);
    else
      transpose_in_bands(prefetch, M, width, from, to);
  }
}
