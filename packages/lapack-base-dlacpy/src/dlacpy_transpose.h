// Picks the walk for a change of layout.
#include "dlacpy_streaming.h"

// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
enum { PANEL_COLUMNS = 1024 };

static VEC_TARGET void transpose(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const bool streams = VEC_STREAMS && M >= 32 * TILE && M * N >= 900 * 1000;
  // Diagonals jump between pages, so a larger matrix takes them only for the worst strides.
  const ptrdiff_t bad_stride = M * N <= 300 * 1000 ? 128 : 512;
  const bool crowded = (A.down & (bad_stride - 1)) == 0 || (B.across & (bad_stride - 1)) == 0;
  for (ptrdiff_t j = 0, width; j < N; j += width) {
    width = N - j < PANEL_COLUMNS + PANEL_COLUMNS / 4 ? N - j : PANEL_COLUMNS;
    const lapack_view from = lapack_block(A, 0, j), to = lapack_block(B, 0, j);
    if (streams)
      transpose_streaming(M, width, from, to);
    else if (crowded && M >= 8 * TILE && width >= 8 * TILE)
      transpose_diagonally(M, width, from, to);
    else
      transpose_in_bands(M, width, from, to);
  }
}
