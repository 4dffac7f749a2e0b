// Copies contiguous columns to contiguous columns, through the cache.
#include "dlacpy_core.h"
#include "dlacpy_runs.h"

// Up to this side, a triangle needs no loop, and a rectangle none within a column.
enum { SMALL_SIDE = VEC_WIDTH == 1 ? SHORT_RUN : 16 };

// The columns of a small square's triangle, from the shortest. Each has a constant length, so none needs a test of it.
LAPACK_INLINE VEC_TARGET void copy_small_triangle(ptrdiff_t side, dlacpy_lines A, dlacpy_lines B) {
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
LAPACK_INLINE VEC_TARGET void copy_column_ends(int least, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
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
static VEC_TARGET void copy_low_rectangle(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  if (M > 8)
    copy_column_ends(8, M, N, A, B);
  else if (M > 4)
    copy_column_ends(4, M, N, A, B);
  else
    copy_column_ends(2, M, N, A, B);
}

// Whether a triangle of few rows goes on as a rectangle, which only an upper one can. `copy_low_rectangle` takes that
// in half the time, unless its columns crowd the cache.
LAPACK_INLINE bool ends_in_low_rectangle(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  return M > 1 && M < N && !overfill_either(N, A.step, B.step);
}

// A few lines of each of many columns, written to one or two sets of the cache. Zen 5 is twice as fast with a pace,
// but half as fast once A's pages and B's together are scattered. Still shorter columns take their pace from
// `pace_of_short_columns`.
LAPACK_INLINE bool is_crowded_panel(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  return lapack_crowding(B.step) >= 256 && M > DLACPY_TILE && M <= 3 * DLACPY_TILE && overfill_their_sets(N, B.step) &&
         !lapack_is_scattered(2 * N, A.step) && is_wide_zen5();
}

LAPACK_INLINE VEC_TARGET void copy_crowded_panel(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const lapack_pace pace = lapack_pace_by_stores(lapack_crowding(B.step));
  for (ptrdiff_t j = 0; j < N; j++) {
    copy_run_singly(M, lines_from(A, j, 0).origin, lines_from(B, j, 0).origin);
    lapack_idle(pace);
  }
}

// Where short columns share a set of the cache, or outgrow its table of pages, Zen 3 takes up to twice as long if a
// store straddles two lines or repeats part of another. So does Zen 4 if B's share a set.
LAPACK_INLINE bool needs_exact_stores(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (N < 12 || M > SHORT_RUN || !is_avx2_zen3()) return false;
  if ((M > 4 && is_near_multiple(b, LAPACK_PAGE, 1)) || (lapack_crowding(b) >= 256 && overfill_their_sets(N, b)))
    return M <= 24 || !is_narrowed_zen4();
  if (M > 24 || is_narrowed_zen4()) return false;
  return lapack_crowding(a) == LAPACK_PAGE || N * lapack_spread(a, b) > LAPACK_ZEN3_PAGES * LAPACK_PAGE;
}

typedef enum { AS_RUNS, INLINE, SINGLY, FORWARD, BACKWARD, EXACTLY, PREFETCHED } column_manner;

// Each column follows from the one before by additions alone. `manner` is a constant at each call.
LAPACK_INLINE VEC_TARGET void copy_each_column(column_manner manner, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A,
                                               dlacpy_lines B, lapack_part part) {
  const ptrdiff_t growth = part == LAPACK_UPPER ? 1 : part == LAPACK_LOWER ? -1 : 0;
  const ptrdiff_t from_step = A.step + (growth < 0), to_step = B.step + (growth < 0);
  const double *from = A.origin;
  double *to = B.origin;
  for (ptrdiff_t left = N, count = growth > 0 ? 1 : M;; from += from_step, to += to_step) {
    if (manner == SINGLY)
      copy_run_singly(count, from, to);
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
    count = lapack_min(count + growth, M);
  }
}

// Zen 5 gains up to four fifths from `copy_run_singly`, and nothing on longer columns. Those that are whole pages apart
// lose up to a quarter from about 200 elements.
LAPACK_INLINE bool is_copied_singly(ptrdiff_t M, dlacpy_lines A, dlacpy_lines B) {
  return (M <= 128 || (M <= 360 && A.step % LAPACK_PAGE != 0 && B.step % LAPACK_PAGE != 0)) && is_wide_zen5();
}

#if VEC_WIDTH == 4
// Intel's processors fetch the lines that stores miss one after another, and a store across two lines costs them most.
// Once a copy outgrows their first-level cache, they are best served by aligned stores. Ice Lake's cache is half as
// large again as Skylake's, and its short columns gain even within it. Columns from 1,024 elements are left to glibc,
// whose string instruction is the fastest, except on Skylake once they outgrow the second level too.
LAPACK_INLINE bool aligns_stores_for_intel(ptrdiff_t M, ptrdiff_t N, dlacpy_lines B, lapack_part part) {
  if (M <= DLACPY_TILE || !lapack_cpu_is_intel()) return false;
  const bool skylake = lapack_cpu_is_skylake();
  if (M >= 1024) return M * N >= 400 * 1000 && skylake;
  const ptrdiff_t least = N < 12 ? 5000 : skylake || M < 32 ? 1600 : part == LAPACK_ALL ? 2700 : 3500;
  return M * N >= least || overfill_their_sets(N, B.step) || (M <= 24 && !skylake);
}

// Asking for B's lines early gains a tenth in the second-level cache, and up to half beyond it, which on Skylake is
// more than streaming does.
static VEC_TARGET void copy_for_intel(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part) {
  if (M >= 32 && M * N >= (lapack_cpu_is_skylake() ? 5000 : 2700))
    copy_each_column(PREFETCHED, M, N, A, B, part);
  else
    copy_each_column(SINGLY, M, N, A, B, part);
}
#endif

// Where all columns of both matrices lie at one place in their pages, Zen 3 is up to a quarter faster backward.
LAPACK_INLINE bool is_copied_backward(ptrdiff_t M, dlacpy_lines A, dlacpy_lines B) {
  return (A.step | B.step) % LAPACK_PAGE == 0 && lead_of(A.origin, B.origin) == 0 && M > SHORT_RUN && M <= LONG_RUN &&
         is_avx2_zen3();
}

static VEC_TARGET void copy_by_rules(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part) {
  if (part != LAPACK_ALL && M <= SMALL_SIDE && (M == N || ends_in_low_rectangle(M, N, A, B))) {
    const bool upper = part == LAPACK_UPPER;
    copy_small_triangle(M, upper ? A : up_the_diagonal(M, A), upper ? B : up_the_diagonal(M, B));
    if (M < N) copy_low_rectangle(M, N - M, lines_from(A, M, 0), lines_from(B, M, 0));
  } else if (part == LAPACK_ALL && is_crowded_panel(M, N, A, B)) {
    copy_crowded_panel(M, N, A, B);
  } else if (needs_exact_stores(M, N, A.step, B.step)) {
    copy_each_column(EXACTLY, M, N, A, B, part);
#if VEC_WIDTH == 4
  } else if (aligns_stores_for_intel(M, N, B, part)) {
    copy_for_intel(M, N, A, B, part);
#endif
  } else if (N > 1 && part == LAPACK_ALL && M > 1 && M <= SMALL_SIDE) {
    copy_low_rectangle(M, N, A, B);
  } else if (N > 1 && is_copied_singly(M, A, B)) {
    copy_each_column(SINGLY, M, N, A, B, part);
  } else if (N > 1 && is_copied_backward(M, A, B)) {
    copy_each_column(BACKWARD, M, N, A, B, part);
  } else if (VEC_WIDTH == 4 && !suits_the_library(M)) {
    copy_each_column(INLINE, M, N, A, B, part);
  } else {
    copy_each_column(AS_RUNS, M, N, A, B, part);
  }
}

// Narrower stores cross fewer lines, which makes Ice Lake up to twice as fast. With Zen 3's rules, they gain Zen 4 a
// tenth. The choice is made before any register is saved.
static VEC_TARGET void copy_plain_columns(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part) {
  dlacpy_column_copier *copy = copy_by_rules;
#if VEC_WIDTH == 8
  if (lapack_cpu_is_zen4() || (M > DLACPY_TILE && lapack_cpu_is_intel()))
    copy = lapack_dlacpy_kernels_avx2.copy_plain_columns;
#endif
  copy(M, N, A, B, part);
}

// No call returns to it, so it has few registers to save. It has been timed on x86-64 alone.
static VEC_TARGET int copy_few_columns(lapack_copy *copy) {
  if (VEC_WIDTH < 4) return lapack_dlacpy_small(copy);
#if VEC_WIDTH == 8
  if (!is_wide_zen5()) return lapack_dlacpy_kernels_avx2.copy_few_columns(copy);
#endif
  ptrdiff_t M = copy->region.rows, N = copy->region.columns;
  const dlacpy_lines A = columns_of(copy->A), B = columns_of(copy->B);
  // Saying that it is not an upper part shortens the loops.
  const lapack_part part = copy->region.part == LAPACK_LOWER ? LAPACK_LOWER : LAPACK_ALL;
  if (!is_plainly_apart(M, N, (lapack_view){A.origin, 1, A.step}, (lapack_view){B.origin, 1, B.step}))
    return lapack_dlacpy_any(copy);
  if (A.step == M && B.step == M && part == LAPACK_ALL) {
    M *= N, N = 1;
    if (M > (LAPACK_CPU == LAPACK_CPU_INTEL ? LONG_RUN : BRIEF_LINE)) return lapack_dlacpy_small(copy);
  }
#if VEC_WIDTH == 8
  if (!is_copied_singly(M, A, B)) return lapack_dlacpy_kernels_avx2.copy_few_columns(copy);
  copy_each_column(SINGLY, M, N, A, B, part);
#else
  if (M > SHORT_RUN && is_out_of_step(A.origin, B.origin) && !lapack_cpu_is_zen5())
    copy_each_column(BACKWARD, M, N, A, B, part);
  else
    copy_each_column(FORWARD, M, N, A, B, part);
#endif
  return 0;
}
