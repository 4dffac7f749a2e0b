// Picks the loop that copies contiguous columns in cache.
#include "dlacpy_columns.h"

// Whether a triangle of few rows goes on as a rectangle, which only an upper one can. `copy_low_rectangle` takes that
// in half the time, unless its columns crowd the cache.
LAPACK_INLINE bool ends_in_low_rectangle(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  return M > 1 && M < N && !overfill_either(N, A.step, B.step);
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

#if VEC_WIDTH == 4
// Intel's processors fetch the lines that stores miss one after another, and a store across two lines costs them most.
// Once a copy outgrows their first-level cache, they are best served by aligned stores. Ice Lake's cache is half as
// large again as Skylake's, and its short columns gain even within it. Columns from 1,024 elements are left to glibc,
// whose string instruction is the fastest, except on Skylake once they outgrow the second level too.
LAPACK_INLINE bool aligns_stores_for_intel(ptrdiff_t M, ptrdiff_t N, dlacpy_lines B, lapack_part part) {
  if (M <= TILE || !lapack_cpu_is_intel()) return false;
  const bool skylake = lapack_cpu_is_skylake();
  if (M >= 1024) return M * N >= 400 * 1000 && skylake;
  const ptrdiff_t least = N < 12 ? 5000 : skylake || M < 32 ? 1600 : part == LAPACK_ALL ? 2700 : 3500;
  return M * N >= least || overfill_their_sets(N, B.step) || (M <= 24 && !skylake);
}

// Asking for B's lines early gains a tenth in the second-level cache, and up to half beyond it, which on Skylake is
// more than streaming does.
LAPACK_INLINE column_copier *copier_for_intel(ptrdiff_t M, ptrdiff_t N) {
  return M >= 32 && M * N >= (lapack_cpu_is_skylake() ? 5000 : 2700) ? copy_prefetched_columns : copy_columns_singly;
}

// Zen 4 gains up to a third from aligned stores where only A's short columns crowd the cache.
LAPACK_INLINE bool aligns_stores_for_zen4(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  return A.step % 256 == 0 && B.step % 256 != 0 && M > TILE && M <= 24 && N >= 12 && is_avx2_zen3() &&
      is_narrowed_zen4();
}
#endif

// Where all columns of both matrices lie at one place in their pages, Zen 2 and Zen 3 are up to a quarter faster
// backward.
LAPACK_INLINE bool is_copied_backward(ptrdiff_t M, dlacpy_lines A, dlacpy_lines B) {
  return (A.step | B.step) % LAPACK_PAGE == 0 && lead_of(A.origin, B.origin) == 0 && M > SHORT_RUN && M <= LONG_RUN &&
      (is_avx2_zen3() || (VEC_WIDTH == 4 && lapack_cpu_is_zen2()));
}

COLUMN_COPIER(copy_by_rules) {
  if (part != LAPACK_ALL && M <= SMALL_SIDE && (M == N || ends_in_low_rectangle(M, N, A, B))) {
    const bool upper = part == LAPACK_UPPER;
    copy_small_triangle(M, upper ? A : up_the_diagonal(M, A), upper ? B : up_the_diagonal(M, B));
    if (M < N) copy_low_rectangle(M, N - M, lines_from(A, M, 0), lines_from(B, M, 0));
  } else if (needs_exact_stores(M, N, A.step, B.step)) {
    copy_each_column(EXACTLY, M, N, A, B, part);
#if VEC_WIDTH == 4
  } else if (aligns_stores_for_intel(M, N, B, part)) {
    copier_for_intel(M, N)(M, N, A, B, part);
  } else if (part == LAPACK_ALL && aligns_stores_for_zen4(M, N, A, B)) {
    copy_columns_singly(M, N, A, B, part);
#endif
  } else if (N > 1 && part == LAPACK_ALL && M > 1 && M <= SMALL_SIDE) {
    copy_low_rectangle(M, N, A, B);
  } else if (N > 1 && is_copied_backward(M, A, B)) {
    copy_each_column(BACKWARD, M, N, A, B, part);
  } else if (VEC_WIDTH == 4 && !suits_the_library(M)) {
    copy_each_column(INLINE, M, N, A, B, part);
  } else {
    copy_each_column(AS_RUNS, M, N, A, B, part);
  }
}

#if VEC_WIDTH == 8
// Zen 5 gains up to four fifths from `copy_run_singly` on short columns, unless they are whole pages apart, and at a
// lead of under a line. A small copy gains a quarter in the first-level cache, and loses a tenth in the second.
LAPACK_INLINE bool is_copied_singly(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b, uintptr_t lead) {
  const bool paged = a % LAPACK_PAGE == 0 || b % LAPACK_PAGE == 0;
  return M <= (M * N <= 3000 ? 1024 : paged ? 128 : 360) || (lead > 0 && lead < 64 && a == b && M * N <= 60 * 1000);
}

// The idle stores for each of many short columns that share a few sets of the cache. They make Zen 5 up to three times
// as fast, and cost it a tenth from memory. They halve the speed once A's pages and B's together are scattered. B's
// columns crowd the cache beside a whole page too, since eight in a row start in one set.
LAPACK_INLINE int pace_for_zen5(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b, lapack_part part) {
  if (N < 16 || M > 128 || (a % LAPACK_PAGE != 0 && !is_near_multiple(b, 64, 1))) return 0;
  if (are_short_and_crowded(M, N, b)) return lapack_pace_by_stores(lapack_crowding(b)).stores;
  if (lapack_is_scattered(2 * N, a)) return 0;
  const bool mostly_whole = part == LAPACK_ALL || N >= 2 * M;
  if (b % LAPACK_PAGE == 0) return M > 24 ? 8 : mostly_whole || M > 18 ? 16 : 0;
  if (is_near_multiple(b, LAPACK_PAGE, 1)) return M > (mostly_whole ? TILE : 20) ? 8 : 0;
  if (N < 32) return 0;
  return (b % 256 == 0 ? M <= (mostly_whole ? 24 : 64) : a % LAPACK_PAGE == 0 && M <= 24) ? 4 : 0;
}

// The shortest columns in one set lose a tenth to masks.
COLUMN_COPIER(copy_crowded_panel) {
  const int idle_stores = pace_for_zen5(M, N, A.step, B.step, part);
  if (B.step % LAPACK_PAGE == 0 && M <= (part == LAPACK_ALL ? 24 : 64))
    copy_at_pace(SINGLY, idle_stores, M, N, A, B, part);
  else
    copy_at_pace(QUIETLY, idle_stores, M, N, A, B, part);
}

// Whether the columns fill the second-level cache, rather than the first or the third, and have gaps enough. glibc's
// string instruction is the faster on long ones that nearly join, and `copy_run_singly` on short ones.
LAPACK_INLINE bool is_copied_quietly(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b, lapack_part part) {
  if (M * N < 2000 || M <= SMALL_SIDE || M > 800) return false;
  const ptrdiff_t room = lapack_rough_count((lapack_region){part, M, N}) + N * LAPACK_LINE;
  if (room <= (M > 360 ? 7000 : 3500) || room > 100 * 1000) return false;
  if (part != LAPACK_ALL && N < 2 * M && M < 2 * N) return true;
  if (M > 400) return lapack_abs(a) >= M + 4 * LAPACK_LINE;
  return M > 256 || lapack_max(lapack_abs(a), lapack_abs(b)) >= M + (M <= SHORT_RUN ? 8 : 1) * LAPACK_LINE;
}
#elif VEC_WIDTH == 4
// Whether columns are read from about the places in their pages that the last few were written to. Zen 2 then takes up
// to ten times as long, unless its stores are exact and paced.
LAPACK_INLINE bool reads_where_it_wrote(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const ptrdiff_t period = N < 16 ? LAPACK_PAGE : LAPACK_PAGE / 2;
  return N >= 6 && is_near_multiple(A.step, period, 1 + (M >> 3)) && is_near_multiple(A.step - B.step, period, 0) &&
      is_lead_near(lead_of(A.origin, B.origin), period, M + 3);
}

// Other very short columns in one set gain half from a light pace. Longer ones gain up to a quarter from aligned
// stores, and a tenth from a prefetch once they start to fill the shared cache.
COLUMN_COPIER(copy_for_zen2) {
  column_copier *copy = copy_by_rules;
  if (reads_where_it_wrote(M, N, A, B) && M <= (part == LAPACK_ALL ? 48 : 100)) {
    copy = M <= 24 && is_near_multiple(A.step, LAPACK_PAGE, 4) ? copy_columns_slowly : copy_paced_columns;
  } else if (M <= TILE) {
    const bool in_one_set = (N >= 24 && B.step % LAPACK_PAGE == 0) || (N >= 64 && A.step % LAPACK_PAGE == 0);
    if (in_one_set && lapack_fits_early_zen_table(N, A.step, B.step)) copy = copy_paced_columns;
  } else if (M <= 24) {
    if (M > SMALL_SIDE || (part == LAPACK_ALL && A.step % LAPACK_PAGE == 0)) copy = copy_columns_singly;
  } else if (M > SHORT_RUN && N > 1 && M * N >= 300 * 1000 && !is_out_of_step(A.origin, B.origin)) {
    copy = copy_prefetched_columns;
  } else if (part == LAPACK_ALL && N > 1 && is_copied_backward(M, A, B)) {
    copy = copy_middles_first;
  }
  copy(M, N, A, B, part);
}
#endif

// Narrower stores cross fewer lines, which makes Ice Lake up to twice as fast. With Zen 3's rules, they gain Zen 4 a
// tenth. The choice is made before any register is saved.
COLUMN_COPIER(copy_plain_columns) {
  column_copier *copy = copy_by_rules;
#if VEC_WIDTH == 8
  if (lapack_cpu_is_zen4() || (M > TILE && lapack_cpu_is_intel()))
    copy = lapack_dlacpy_kernels_avx2.copy_plain_columns;
  else if (lapack_cpu_is_zen5() && pace_for_zen5(M, N, A.step, B.step, part) > 0)
    copy = copy_crowded_panel;
  else if (is_copied_quietly(M, N, A.step, B.step, part))
    copy = copy_columns_quietly;
  else if (M > SMALL_SIDE && is_copied_singly(M, N, A.step, B.step, lead_of(A.origin, B.origin)))
    copy = copy_columns_singly;
#elif VEC_WIDTH == 4
  if (lapack_cpu_is_zen2()) copy = copy_for_zen2;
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
    return lapack_dlacpy_small(copy);
  if (A.step == M && B.step == M && part == LAPACK_ALL) {
    M *= N, N = 1;
    if (M > (LAPACK_CPU == LAPACK_CPU_INTEL ? LONG_RUN : BRIEF_LINE)) return lapack_dlacpy_small(copy);
  }
#if VEC_WIDTH == 8
  copy_each_column(SINGLY, M, N, A, B, part);
#else
#if VEC_WIDTH == 4
  if (lapack_cpu_is_zen2() && M <= 48 && reads_where_it_wrote(M, N, A, B)) return lapack_dlacpy_small(copy);
#endif
  if (M > SHORT_RUN && is_out_of_step(A.origin, B.origin) && !lapack_cpu_is_zen5())
    copy_each_column(BACKWARD, M, N, A, B, part);
  else
    copy_each_column(FORWARD, M, N, A, B, part);
#endif
  return 0;
}
