// The change of layout: A's rows are contiguous, and so are B's columns.
//
// In cache, tiles of 8×8 are transposed in registers. They are placed on cache-line boundaries, so a line is finished
// the first time that it is touched, and strides that are a power of two have no reuse to spoil.
// A short matrix with other strides keeps its lines in the first-level cache, and is simply walked down its columns.
// Past the cache, scattered stores would each fetch their line first. There, blocks are transposed into a buffer and
// streamed out as whole lines, while the next block is prefetched.

enum {
  TILE = DLACPY_TILE,
  STRIP_COLUMNS = 32,
  BAND_ROWS = 64,
  SMALL_ROWS = 256,
  // The size from which the buffer pays.
  BUFFER_FROM = 900 * 1000,
};

// Transposes TILE rows of `width` columns, which is a constant at each call.
LAPACK_INLINE VEC_TARGET void transpose_tile(int width, const double *from, ptrdiff_t row_step, double *to,
                                             ptrdiff_t column_step) {
  LAPACK_UNROLL
  for (int j = 0; j < width; j += VEC_WIDTH) {
    vec squares[TILE];
    LAPACK_UNROLL
    for (int i = 0; i < TILE; i += VEC_WIDTH) vec_load_transposed(squares + i, from + i * row_step + j, row_step);
    LAPACK_UNROLL
    for (int k = 0; k < VEC_WIDTH; k++) {
      LAPACK_UNROLL
      for (int i = 0; i < TILE; i += VEC_WIDTH) vec_store(to + (j + k) * column_step + i, squares[i + k]);
    }
  }
}

// Where a grid of tiles must start, at or before 0, for its tiles to be aligned in every line.
LAPACK_INLINE ptrdiff_t grid_start(const double *origin, ptrdiff_t stride, ptrdiff_t alignment) {
  return stride % alignment ? 0 : -(-lapack_to_boundary(origin, alignment) & (alignment - 1));
}

// A tile that would stick out is moved inside, where it copies some elements a second time.
LAPACK_INLINE ptrdiff_t inside(ptrdiff_t start, ptrdiff_t size) {
  return lapack_max(0, lapack_min(start, size - TILE));
}

static VEC_TARGET void transpose_small(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  enum { WIDTH = VEC_WIDTH < 4 ? 4 : VEC_WIDTH };
  const ptrdiff_t top = grid_start(B.origin, B.across, VEC_WIDTH);
  for (ptrdiff_t column = 0; column < N; column += WIDTH) {
    const ptrdiff_t j = lapack_min(column, N - WIDTH);
    const double *from = A.origin + j;
    double *to = B.origin + j * B.across;
    transpose_tile(WIDTH, from, A.down, to, B.across);
    for (ptrdiff_t i = top + TILE; i < M - TILE; i += TILE)
      transpose_tile(WIDTH, from + i * A.down, A.down, to + i, B.across);
    transpose_tile(WIDTH, from + (M - TILE) * A.down, A.down, to + M - TILE, B.across);
  }
}

static VEC_TARGET void transpose_in_cache(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const ptrdiff_t top = grid_start(B.origin, B.across, B.across % TILE ? VEC_WIDTH : TILE);
  const ptrdiff_t left = A.down % 64 ? 0 : grid_start(A.origin, A.down, TILE);
  for (ptrdiff_t strip = left; strip < N; strip += STRIP_COLUMNS) {
    const ptrdiff_t end = lapack_min(N, strip + STRIP_COLUMNS);
    for (ptrdiff_t row = top; row < M; row += TILE) {
      const ptrdiff_t i = inside(row, M);
      for (ptrdiff_t column = strip; column < end; column += TILE) {
        const ptrdiff_t j = inside(column, N);
        transpose_tile(TILE, A.origin + i * A.down + j, A.down, B.origin + j * B.across + i, B.across);
      }
    }
  }
}

static VEC_TARGET void transpose_streaming(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  enum { HEIGHT = BAND_ROWS + TILE, STRIP_LINES = STRIP_COLUMNS / TILE };
  _Alignas(64) double buffer[HEIGHT * STRIP_COLUMNS];
  // Each column's share of a band starts on its own line boundary. Where those differ, the bands overlap by a line.
  const ptrdiff_t slack = B.across % TILE ? TILE : 0;
  for (ptrdiff_t band = grid_start(B.origin, B.across, TILE); band < M; band += BAND_ROWS) {
    const ptrdiff_t top = inside(band, M), height = lapack_min(M, band + BAND_ROWS + slack) - top;
    for (ptrdiff_t strip = 0; strip < N; strip += STRIP_COLUMNS) {
      const ptrdiff_t left = inside(strip, N), width = lapack_min(N, strip + STRIP_COLUMNS) - left;
      for (ptrdiff_t row = 0; row < height; row += TILE) {
        for (ptrdiff_t column = 0; column < width; column += TILE) {
          const ptrdiff_t i = inside(row, height), j = inside(column, width);
          transpose_tile(TILE, A.origin + (top + i) * A.down + left + j, A.down, buffer + j * HEIGHT + i, HEIGHT);
        }
      }
      const ptrdiff_t ahead = lapack_min(left + STRIP_COLUMNS, N - STRIP_COLUMNS);
      ptrdiff_t fetched = 0;
      for (ptrdiff_t j = 0; j < width; j++) {
        const double *from = buffer + j * HEIGHT;
        double *to = B.origin + (left + j) * B.across + top;
        const ptrdiff_t head = lapack_to_boundary(to, TILE);
        if (top != band || band == 0) {
          for (ptrdiff_t i = 0; i < head; i++) to[i] = from[i];
        }
        ptrdiff_t i = head;
        for (; i + TILE <= height && top + i < band + BAND_ROWS; i += TILE, fetched++) {
          LAPACK_PREFETCH(A.origin + (top + fetched / STRIP_LINES) * A.down + ahead + fetched % STRIP_LINES * TILE);
          LAPACK_UNROLL
          for (int k = 0; k < TILE; k += VEC_WIDTH) vec_stream(to + i + k, vec_load(from + i + k));
        }
        if (top + height == M) {
          for (; i < height; i++) to[i] = from[i];
        }
      }
    }
  }
  vec_fence();
}

static VEC_TARGET void transpose(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  if (VEC_STREAMS && M >= BAND_ROWS && N >= STRIP_COLUMNS && M * N >= BUFFER_FROM)
    transpose_streaming(M, N, A, B);
  else if (M <= SMALL_ROWS && A.down % 16 != 0 && B.across % 16 != 0)
    transpose_small(M, N, A, B);
  else
    transpose_in_cache(M, N, A, B);
}
