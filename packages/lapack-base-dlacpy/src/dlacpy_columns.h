// Copies contiguous columns to contiguous columns, through the cache.
#include "dlacpy_runs.h"

// Up to this side, a triangle needs no loop, and a rectangle none within a column.
enum { SMALL_SIDE = VEC_WIDTH == 1 ? SHORT_RUN : 16 };

// The columns of a small square's triangle, from the shortest. Each has a constant length, so none needs a test of it.
VEC_INLINE void copy_small_triangle(ptrdiff_t side, dlacpy_lines A, dlacpy_lines B) {
  LAPACK_UNROLL
  for (int j = 0; j < SMALL_SIDE; j++) {
    if (j < side) copy_short_run(j + 1, lines_from(A, j, 0).origin, lines_from(B, j, 0).origin);
  }
}

// A lower triangle's columns, from the last to the first, each from its diagonal.
LAPACK_INLINE dlacpy_lines up_the_diagonal(ptrdiff_t side, dlacpy_lines columns) {
  return (dlacpy_lines){lines_from(columns, side - 1, side - 1).origin, -columns.step - 1};
}

// M is from `least` to twice that.
VEC_INLINE void copy_column_ends(int least, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  ptrdiff_t j = 0;
  // A shorter loop takes half as long again wherever the linker lays it across two lines.
  for (; least == 2 && VEC_WIDTH >= 4 && j + 2 < N; j += 2) {
    copy_short_ends(2, M, lines_from(A, j, 0).origin, lines_from(B, j, 0).origin);
    copy_short_ends(2, M, lines_from(A, j + 1, 0).origin, lines_from(B, j + 1, 0).origin);
  }
  for (; j < N; j++) {
    if (least >= VEC_WIDTH)
      copy_ends(least / VEC_WIDTH, M, lines_from(A, j, 0).origin, lines_from(B, j, 0).origin);
    else
      copy_short_ends(least, M, lines_from(A, j, 0).origin, lines_from(B, j, 0).origin);
  }
}

// M is from 2 to SMALL_SIDE. Testing it for each column would take longer than the copy.
LAPACK_TIGHT(64) WALK(copy_low_rectangle) {
  if (M > 8)
    copy_column_ends(8, M, N, A, B);
  else if (M > 4)
    copy_column_ends(4, M, N, A, B);
  else
    copy_column_ends(2, M, N, A, B);
}

typedef enum { AS_RUNS, INLINE, SINGLY, FORWARD, BACKWARD, EXACTLY, PREFETCHED, QUIETLY } column_manner;

// Each column follows from the one before by additions alone. `manner` is a constant at each call.
VEC_INLINE void copy_at_pace(
    column_manner manner, int idle_stores, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part) {
  const ptrdiff_t growth = part == LAPACK_UPPER ? 1 : part == LAPACK_LOWER ? -1 : 0;
  const ptrdiff_t from_step = A.step + (growth < 0), to_step = B.step + (growth < 0);
  const double *from = A.origin;
  double *to = B.origin;
  for (ptrdiff_t left = N, count = growth > 0 ? 1 : M;; from += from_step, to += to_step) {
    if (manner == SINGLY) copy_run_singly(count, from, to);
#if VEC_WIDTH == 8
    else if (manner == QUIETLY)
      copy_run_quietly(count, from, to);
#endif
    else if (manner == EXACTLY)
      copy_run_exactly(count, from, to);
    else if (manner == PREFETCHED)
      copy_run_before(count, from, to, left > 1 ? to + to_step : to);
    else if (manner == BACKWARD && count > SHORT_RUN)
      copy_backward(count, from, to);
    else if (manner == FORWARD && count > SHORT_RUN)
      copy_forward(count, from, to);
    else if (manner == AS_RUNS)
      copy_run(count, from, to);
    else if (manner == INLINE)
      copy_run_inline(count, from, to);
    else
      copy_short_run(count, from, to);
    if (--left == 0) return;
    lapack_idle((lapack_pace){0, idle_stores});
    count = lapack_min(count + growth, M);
  }
}

VEC_INLINE void copy_each_column(
    column_manner manner, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part) {
  copy_at_pace(manner, 0, M, N, A, B, part);
}

#if VEC_WIDTH >= 4
LAPACK_TIGHT(32) COLUMN_COPIER(copy_columns_singly) {
  copy_each_column(SINGLY, M, N, A, B, part);
}
#endif

#if VEC_WIDTH == 8
LAPACK_TIGHT(32) COLUMN_COPIER(copy_columns_quietly) {
  copy_each_column(QUIETLY, M, N, A, B, part);
}
#elif VEC_WIDTH == 4
COLUMN_COPIER(copy_prefetched_columns) {
  copy_each_column(PREFETCHED, M, N, A, B, part);
}

// Whole columns of over SHORT_RUN, backward. The ends, whose stores may straddle two lines, are written last.
COLUMN_COPIER(copy_middles_first) {
  (void)part;
  for (ptrdiff_t j = 0; j < N; j++) {
    const double *from = lines_from(A, j, 0).origin;
    double *to = lines_from(B, j, 0).origin;
    vec head[4], middle[4];
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) head[k] = vec_load(from + 4 * k);
    const vec tail = vec_load(from + M - 4);
    for (ptrdiff_t i = M - 8 + lapack_to_boundary(to + M, 4); i > 12; i -= 16) {
      LAPACK_UNROLL
      for (int k = 0; k < 4; k++) middle[k] = vec_load(from + i - 4 * k);
      LAPACK_UNROLL
      for (int k = 0; k < 4; k++) vec_store(to + i - 4 * k, middle[k]);
    }
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) vec_store(to + 4 * k, head[k]);
    vec_store(to + M - 4, tail);
  }
}

COLUMN_COPIER(copy_paced_columns) {
  copy_at_pace(EXACTLY, 2, M, N, A, B, part);
}

COLUMN_COPIER(copy_columns_slowly) {
  copy_at_pace(EXACTLY, 8, M, N, A, B, part);
}
#endif
