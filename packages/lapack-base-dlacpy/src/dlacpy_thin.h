// The change of layout of a matrix with fewer rows or columns than a tile has. Its longer side is at least THIN.
#ifndef DLACPY_THIN_H
#define DLACPY_THIN_H

#include "dlacpy_walks.h"
#include <string.h>
#if VEC_WIDTH > 1
#include "dlacpy_packed.h"
#endif

// Without vectors, the overlap of the pieces would cost more than they save.
enum { THINNEST = VEC_WIDTH > 1 ? 2 : TILE };

#if VEC_WIDTH == 2 || VEC_WIDTH == 4
// Two columns of A, THIN rows high.
VEC_INLINE void transpose_two_columns(dlacpy_lines A, dlacpy_lines B) {
#if VEC_WIDTH == 4
  vec columns[2];
  vec_load_two_columns(columns, A.origin, A.step);
  vec_store(B.origin, columns[0]);
  vec_store(B.origin + B.step, columns[1]);
#else
  transpose_slice(WHOLE, THIN, A.origin, A.step, B.origin, B.step);
#endif
}

// Two rows of A, or THIN, and THIN columns wide. `rows` is a constant at each call.
VEC_INLINE void transpose_rows(int rows, dlacpy_lines A, dlacpy_lines B) {
  const tile_kind kind = rows < VEC_WIDTH ? NARROW : WHOLE;
  LAPACK_UNROLL
  for (int k = 0; k < THIN; k += slice_width(kind))
    transpose_slice(kind, rows, A.origin + k, A.step, lines_from(B, k, 0).origin, B.step);
}

// Pairs of columns lie side by side, and the last may overlap the one before it.
VEC_INLINE void walk_few_columns(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const ptrdiff_t first_step = THIN + grid_start_if_large(M, B.origin, B.step) % THIN;
  for (ptrdiff_t left = M - THIN, step = first_step;; left -= step, step = THIN) {
    LAPACK_UNROLL
    for (int j = 0; j + 2 < TILE; j += 2) {
      if (j + 2 < N) transpose_two_columns(lines_from(A, 0, j), lines_from(B, j, 0));
    }
    transpose_two_columns(lines_from(A, 0, N - 2), lines_from(B, N - 2, 0));
    if (left == 0) break;
    step = lapack_min(step, left);
    A = lines_from(A, step, 0);
    B = lines_from(B, 0, step);
  }
}

// Two pieces of `rows` overlap, unless one is enough. B's columns are fetched `ahead` of them, unless that is 0.
VEC_INLINE void walk_few_rows(int rows, int ahead, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  for (ptrdiff_t left = N - THIN, step;; left -= step) {
    if (ahead > 0 && left >= ahead) prefetch_lines(THIN, B, ahead);
    transpose_rows(rows, A, B);
    if (M > rows) transpose_rows(rows, lines_from(A, M - rows, 0), lines_from(B, 0, M - rows));
    if (left == 0) break;
    step = lapack_min(THIN, left);
    A = lines_from(A, 0, step);
    B = lines_from(B, step, 0);
  }
}

// Vectors meet several of `count` crowded lines at once, which evict each other. On Zen 3, single elements are up to
// twice as fast even for lines of THIN or more, once their stride is a multiple of `least`.
LAPACK_INLINE bool suits_single_elements(ptrdiff_t length, ptrdiff_t count, ptrdiff_t stride, ptrdiff_t least) {
  return are_short_and_crowded(length, count, stride) &&
      (length < THIN || (lapack_crowding(stride) >= least && lapack_cpu_is_zen3()));
}

// Finishes each short column before the next. The shortest need a light pace if they all share one set of the cache.
LAPACK_INLINE void walk_single_elements(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const bool paced = M <= THIN && lapack_max(lapack_crowding(A.across), lapack_crowding(B.across)) == LAPACK_PAGE &&
      !lapack_cpu_is_intel();
  for (ptrdiff_t j = 0; j < N; j++) {
    const double *from = lapack_at(A, 0, j);
    double *to = lapack_at(B, 0, j);
    LAPACK_UNROLL
    for (int done = 1; done < TILE; done++, from += A.down, to += B.down) {
      memcpy(to, from, sizeof *to);
      if (done > 1 && done == M) break;
    }
    if (paced) lapack_idle_stores(2);
  }
}

WALK(transpose_in_pieces) {
  const lapack_view from = {A.origin, A.step, 1}, to = {B.origin, 1, B.step};
  if (M > N) {
    if (suits_single_elements(N, M, A.step, LAPACK_PAGE))
      walk_single_elements(N, M, lapack_transposed(from), lapack_transposed(to));
    else
      walk_few_columns(M, N, A, B);
  } else if (suits_single_elements(M, N, B.step, 128)) {
    walk_single_elements(M, N, from, to);
  } else if (M <= 3 && B.step == M) {
    transpose_to_packed_columns(M, N, A, B);
  } else if (M < THIN) {
    walk_few_rows(2, 0, M, N, A, B);
  } else {
    walk_few_rows(THIN, 0, M, N, A, B);
  }
}
#endif

#if VEC_WIDTH == 4
WALK(transpose_few_prefetched_rows) {
  walk_few_rows(THIN, THIN_AHEAD, M, N, A, B);
}
#endif

#if VEC_WIDTH > 1
// `a` and `b` are the strides of A's rows and B's columns.
LAPACK_INLINE walk *thin_walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  (void)M, (void)N, (void)a, (void)b;
#if VEC_WIDTH >= 4
  if (M >= TILE && N <= 3 && a == N) return transpose_packed_rows;
#endif
#if VEC_WIDTH == 4
  if (prefetches_thin(M, a) && N >= THIN && b % THIN != 0) return transpose_down_prefetched_slices;
  if (prefetches_thin(N, b) && M > THIN) return transpose_few_prefetched_rows;
#endif
#if VEC_WIDTH == 8
  if (N >= TILE && M <= 3 && b == M && lapack_cpu_is_zen5()) return transpose_to_packed_columns;
  // No other such matrix can fill this set's vectors. Masked tiles can take twice as long as single elements.
  return lapack_dlacpy_kernels_avx2.transpose;
#else
  return transpose_in_pieces;
#endif
}
#endif

#endif
