// The pieces that a change of layout transposes in registers. A's rows are contiguous, and so are B's columns.
//
// Tiles of 8×8 are placed on cache-line boundaries where the strides allow, so that a line is finished the first time
// that it is touched.
#ifndef DLACPY_TILES_H
#define DLACPY_TILES_H

// Streams each column of B from its first line boundary, to the first from the row that it returns. `kind_at` explains
// `mixed`, which it may ignore.
typedef ptrdiff_t streamer(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, bool mixed);
#define STREAMER(name) \
  static VEC_TARGET ptrdiff_t name(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, LAPACK_UNUSED bool mixed)

// STREAMED tiles load half vectors where that spares shuffles, as do CACHED ones. WHOLE ones load whole vectors. NARROW
// ones are half a vector wide. With AVX2 they work in half vectors throughout.
typedef enum { WHOLE, STREAMED, CACHED, NARROW } tile_kind;

LAPACK_INLINE int slice_width(tile_kind kind) {
  return kind == NARROW ? VEC_WIDTH / 2 : VEC_WIDTH;
}

#if VEC_WIDTH == 8
VEC_INLINE void transpose_narrow_slice(int rows, const double *from, ptrdiff_t down, double *to, ptrdiff_t across) {
  for (int row = 0; row < rows; row += VEC_WIDTH) {
    vec columns[4];
    vec_load_four_columns(columns, from + row * down, down);
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) vec_store(to + k * across + row, columns[k]);
  }
}
#elif VEC_WIDTH == 4
VEC_INLINE void transpose_narrow_slice(int rows, const double *from, ptrdiff_t down, double *to, ptrdiff_t across) {
  half_vec squares[TILE];
  LAPACK_UNROLL
  for (int row = 0; row < rows; row += 2) half_vec_load_transposed(squares + row, from + row * down, down);
  LAPACK_UNROLL
  for (int k = 0; k < 2; k++) {
    LAPACK_UNROLL
    for (int row = 0; row < rows; row += 2) half_vec_store(to + k * across + row, squares[row + k]);
  }
}
#endif

VEC_INLINE void write_vector(tile_kind kind, double *to, vec x) {
  if (kind == STREAMED)
    vec_stream(to, x);
  else
    vec_store(to, x);
}

// A slice is one vector wide and up to a tile high, or two if it is not NARROW. `rows` is a constant at each call.
VEC_INLINE void transpose_slice(
    tile_kind kind, int rows, const double *from, ptrdiff_t down, double *to, ptrdiff_t across) {
#if VEC_WIDTH >= 4
  if (kind == NARROW) {
    transpose_narrow_slice(rows, from, down, to, across);
    return;
  }
#endif
  vec squares[2 * TILE];
  LAPACK_UNROLL
  for (int row = 0; row < rows; row += VEC_WIDTH) {
    if (kind == WHOLE)
      vec_load_transposed_aligned(squares + row, from + row * down, down);
    else
      vec_load_transposed(squares + row, from + row * down, down);
  }
  LAPACK_UNROLL
  for (int k = 0; k < VEC_WIDTH; k++) {
    LAPACK_UNROLL
    for (int row = 0; row < rows; row += VEC_WIDTH) write_vector(kind, to + row, squares[row + k]);
    if (k + 1 < VEC_WIDTH) to += across;
  }
}

// The tile starts at element (i, j), and is not NARROW.
VEC_INLINE void transpose_tile(tile_kind kind, ptrdiff_t i, ptrdiff_t j, dlacpy_lines A, dlacpy_lines B) {
  const double *from = A.origin + i * A.step + j;
  double *to = B.origin + j * B.step + i;
  LAPACK_UNROLL
  for (int column = 0; column < TILE; column += VEC_WIDTH)
    transpose_slice(kind, TILE, from + column, A.step, to + column * B.step, B.step);
}

// Where a grid of tiles must start, at or before 0, for its tiles to be aligned in as many lines as can be.
LAPACK_INLINE ptrdiff_t grid_start(const double *origin, ptrdiff_t stride) {
  const ptrdiff_t alignment = (stride | TILE) & -(stride | TILE);
  return -(-lapack_to_boundary(origin, alignment) & (alignment - 1));
}

// In a small matrix, the row and the column of tiles that alignment adds cost more than it saves.
LAPACK_INLINE ptrdiff_t grid_start_if_large(ptrdiff_t size, const double *origin, ptrdiff_t stride) {
  return size < 8 * TILE ? 0 : grid_start(origin, stride);
}

// Where the band of rows that starts at `top` ends. The last band takes in a short rest.
LAPACK_INLINE ptrdiff_t band_end(ptrdiff_t top, ptrdiff_t M) {
  enum { ROWS = 16 * TILE };
  return M - top < ROWS + ROWS / 2 ? M : top + ROWS;
}

// A piece that would stick out is moved inside, where it copies some elements a second time.
LAPACK_INLINE ptrdiff_t fitted(ptrdiff_t start, ptrdiff_t length, ptrdiff_t size) {
  return lapack_max(0, lapack_min(start, size - length));
}

LAPACK_INLINE ptrdiff_t inside(ptrdiff_t start, ptrdiff_t size) {
  return fitted(start, TILE, size);
}

#endif
