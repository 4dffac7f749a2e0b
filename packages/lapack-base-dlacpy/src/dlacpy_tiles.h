// The change of layout in cache: A's rows are contiguous, and so are B's columns.
//
// Tiles of 8×8 are transposed in registers. They are placed on cache-line boundaries where the strides allow, so that a
// line is finished the first time that it is touched.
//
// Intel's processors fetch the lines that a tile's stores miss one after another, and a store across two lines is worse
// still. With `prefetch`, a walk asks for B's lines together first, which is up to three times as fast there. On
// AMD's it costs a fifth.

enum { TILE = DLACPY_TILE, DIAGONAL_ROWS = 256, STRIP_COLUMNS = 32, TALL_ROWS = 128 };

typedef enum { PLAIN, ALIGNED, STREAMED } tile_kind;

// The tile starts at element (i, j). `kind` is a constant at each call.
LAPACK_INLINE VEC_TARGET void transpose_tile(tile_kind kind, ptrdiff_t i, ptrdiff_t j, lapack_view A, lapack_view B) {
  const double *from = A.origin + i * A.down + j;
  double *to = B.origin + j * B.across + i;
  LAPACK_UNROLL
  for (int column = 0; column < TILE; column += VEC_WIDTH) {
    vec squares[TILE];
    LAPACK_UNROLL
    for (int row = 0; row < TILE; row += VEC_WIDTH) {
      if (kind == ALIGNED)
        vec_load_transposed_aligned(squares + row, from + row * A.down + column, A.down);
      else
        vec_load_transposed(squares + row, from + row * A.down + column, A.down);
    }
    LAPACK_UNROLL
    for (int k = 0; k < VEC_WIDTH; k++) {
      LAPACK_UNROLL
      for (int row = 0; row < TILE; row += VEC_WIDTH) {
        if (kind == STREAMED)
          vec_stream(to + (column + k) * B.across + row, squares[row + k]);
        else
          vec_store(to + (column + k) * B.across + row, squares[row + k]);
      }
    }
  }
}

// Where a grid of tiles must start, at or before 0, for its tiles to be aligned in every line.
LAPACK_INLINE ptrdiff_t grid_start(const double *origin, ptrdiff_t stride) {
  const ptrdiff_t alignment = stride % TILE == 0 ? TILE : stride % VEC_WIDTH == 0 ? VEC_WIDTH : 1;
  return -(-lapack_to_boundary(origin, alignment) & (alignment - 1));
}

// A tile that would stick out is moved inside, where it copies some elements a second time.
LAPACK_INLINE ptrdiff_t inside(ptrdiff_t start, ptrdiff_t size) {
  return lapack_max(0, lapack_min(start, size - TILE));
}

// The lines of B in which the tile at (i, j) ends.
LAPACK_INLINE void prefetch_tile(ptrdiff_t i, ptrdiff_t j, lapack_view B) {
  LAPACK_UNROLL
  for (int k = 0; k < TILE; k++) LAPACK_PREFETCH_NEAR(lapack_at(B, i + TILE - 1, j + k));
}

// Bands of tiles run along A's rows, which the processor prefetches. With `prefetch` they cross only a strip of columns
// at a time, so that the lines fetched for the next band are still in the first-level cache when it comes.
static VEC_TARGET void transpose_in_bands(bool prefetch, ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  // In a small matrix, the row and the column of tiles that alignment adds cost more than it saves.
  const ptrdiff_t top = M < 8 * TILE ? 0 : grid_start(B.origin, B.across);
  for (ptrdiff_t left = N < 8 * TILE ? 0 : grid_start(A.origin, A.down), end; left < N; left = end) {
    end = prefetch && N - left >= STRIP_COLUMNS + 2 * TILE ? left + STRIP_COLUMNS : N;
    for (ptrdiff_t row = top; row < M; row += TILE) {
      for (ptrdiff_t column = left; column < end; column += TILE) {
        if (prefetch) prefetch_tile(inside(row + TILE, M), inside(column, N), B);
        transpose_tile(PLAIN, inside(row, M), inside(column, N), A, B);
      }
    }
  }
}

// Where B's columns are out of step with the cache lines, each tile leaves lines unfinished. A tall band, walked down
// its columns, finishes them at once.
LAPACK_INLINE VEC_TARGET void transpose_in_tall_bands(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  for (ptrdiff_t top = 0; top < M; top += TALL_ROWS) {
    for (ptrdiff_t column = grid_start(A.origin, A.down); column < N; column += TILE) {
      for (ptrdiff_t row = top; row < lapack_min(top + TALL_ROWS, M); row += TILE)
        transpose_tile(PLAIN, inside(row, M), inside(column, N), A, B);
    }
  }
}

// With a stride of a large power of two, all the lines of a band would compete for a few sets of the cache. On a
// diagonal, each tile meets other sets in both matrices.
static VEC_TARGET void transpose_diagonally(bool prefetch, ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const ptrdiff_t left = grid_start(A.origin, A.down);
  for (ptrdiff_t top = grid_start(B.origin, B.across), end; top < M; top = end) {
    end = M - top < 2 * DIAGONAL_ROWS ? M : top + DIAGONAL_ROWS;
    for (ptrdiff_t start = left; start < N; start += TILE) {
      for (ptrdiff_t row = top, column = start; row < end; row += TILE) {
        if (prefetch) prefetch_tile(inside(row, M), inside(column, N), B);
        transpose_tile(ALIGNED, inside(row, M), inside(column, N), A, B);
        column = column + TILE < N ? column + TILE : left;
      }
    }
  }
}
