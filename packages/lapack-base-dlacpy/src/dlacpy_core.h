#ifndef LAPACK_DLACPY_CORE_H
#define LAPACK_DLACPY_CORE_H

#include "stdlib/lapack/base/shared/turning.h"

// A copy of the region of A to B. It is passed by address: a struct passed by value is stored in words and loaded in
// wider pieces, and the stalls take longer than a small copy.
typedef struct {
  lapack_region region;
  lapack_view A, B;
} lapack_copy;

LAPACK_INLINE lapack_copy transposed_copy(const lapack_copy *copy) {
  return (lapack_copy){lapack_transposed_region(copy->region), lapack_transposed(copy->A), lapack_transposed(copy->B)};
}

// Acts as `lapack_dlacpy` below, with shortcuts for small copies.
int lapack_dlacpy_small(lapack_copy *copy);

// The same, without them.
int lapack_dlacpy_any(lapack_copy *copy);

// The same, where no write changes an element of A.
void lapack_dlacpy_apart(lapack_copy *copy);

// The same, where B is A moved by some distance, and no elements of B coincide.
void lapack_dlacpy_shift(lapack_copy *copy);

// The side of the square that a transpose moves at once, and of the one for a matrix too thin for that.
enum { TILE = LAPACK_LINE, THIN = TILE / 2 };

// Contiguous lines, `step` apart: the rows or the columns of a matrix. Unlike a view, they are passed in registers.
typedef struct {
  double *origin;
  ptrdiff_t step;
} dlacpy_lines;

// The lines that start `place` elements into line number `line`.
LAPACK_INLINE dlacpy_lines lines_from(dlacpy_lines lines, ptrdiff_t line, ptrdiff_t place) {
  return (dlacpy_lines){lines.origin + (line * lines.step + place), lines.step};
}

LAPACK_INLINE dlacpy_lines rows_of(lapack_view view) {
  return (dlacpy_lines){view.origin, view.down};
}

LAPACK_INLINE dlacpy_lines columns_of(lapack_view view) {
  return (dlacpy_lines){view.origin, view.across};
}

// Changes the layout of a triangle whose side is a tile. Vectors would spare it nothing, so all kernels share it.
void lapack_dlacpy_half_tile(lapack_part part, dlacpy_lines A, dlacpy_lines B);

// Each walk is a function of its own, with its options fixed. That keeps its loop in registers: on Zen 5, a few loads
// from the stack for each tile cost a tenth.
typedef void walk(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B);
#define WALK(name) static VEC_TARGET void name(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B)

// From columns to columns, in cache. M and N are those of a region.
typedef void column_copier(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part);
#define COLUMN_COPIER(name) \
  static VEC_TARGET void name(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part)

typedef struct {
  // Acts as `lapack_dlacpy`. See `are_few_lines`. In the other kernels, no write changes an element of A.
  int (*copy_few_columns)(lapack_copy *copy);
  // A.down and B.down are each 1 or -1, and not both -1.
  void (*copy_columns)(const lapack_copy *copy);
  column_copier *copy_plain_columns;
  // From rows to columns. M and N are at least `thinnest`, and one is at least THIN.
  walk *transpose;
  ptrdiff_t thinnest;
  // From rows to columns. See `fits_triangle_kernel`.
  void (*transpose_triangle)(lapack_part part, ptrdiff_t side, dlacpy_lines A, dlacpy_lines B);
} lapack_dlacpy_kernels;

LAPACK_DISPATCH(lapack_dlacpy_kernels)

// Of AMD's processors, only Zen 4 comes to the AVX2 kernels from AVX-512's.
LAPACK_INLINE bool is_narrowed_zen4(void) {
  return lapack_simd_chosen == LAPACK_SIMD_AVX512;
}

// Whether a stride is within `margin` of a multiple of `power`, a power of two.
LAPACK_INLINE bool is_near_multiple(ptrdiff_t stride, ptrdiff_t power, ptrdiff_t margin) {
  return ((stride + margin) & (power - 1)) <= 2 * margin;
}

// Whether `count` lines at this stride are too many for the sets of the cache that they share.
LAPACK_INLINE bool overfill_their_sets(ptrdiff_t count, ptrdiff_t stride) {
  return count * lapack_crowding(stride) >= 16 * LAPACK_PAGE;
}

LAPACK_INLINE bool overfill_either(ptrdiff_t count, ptrdiff_t a, ptrdiff_t b) {
  return overfill_their_sets(count, a) || overfill_their_sets(count, b);
}

// Whether there are so few rows, in so many pages, that the copy spends its time as a single line would.
LAPACK_INLINE bool is_low_panel_of_many_pages(lapack_region region, lapack_view A, lapack_view B) {
  return lapack_has_many_pages(region.columns, A.across, B.across) && region.rows <= 16 && region.part == LAPACK_ALL &&
      !lapack_runs_along_rows(region, A);
}

// Whether Zen 5 gains from chains on a column. They halve its speed on known pages, so a short one must lie half its
// length from the last. No result depends on it, so threads may race.
LAPACK_INLINE bool is_chained(ptrdiff_t count, lapack_view A, lapack_view B) {
  static LAPACK_ATOMIC_INT last;
  if (count < 1250 || !lapack_cpu_is_zen5() || A.down % 128 == 0 || B.down % 128 == 0) return false;
  const ptrdiff_t a = lapack_abs(A.down), b = lapack_abs(B.down), step = lapack_max(a, b);
  const ptrdiff_t pages = count * ((a >= LAPACK_PAGE) + (b >= LAPACK_PAGE));
  if (pages < 2500) return false;
  const uintptr_t middle = (uintptr_t)lapack_at(a < b ? B : A, count / 2, 0);
  const int megabyte = (int)(middle >> 20 & INT32_MAX), moved = megabyte - last;
  last = megabyte;
  return pages >= 8000 || (step >= 3 * LAPACK_PAGE && lapack_abs(moved) > count / 2 * step * 8 >> 20);
}

// Whether there are many very short lines, at a stride that crowds the cache.
LAPACK_INLINE bool are_short_and_crowded(ptrdiff_t length, ptrdiff_t count, ptrdiff_t stride) {
  return length <= TILE && lapack_crowding(stride) >= 64 && overfill_their_sets(count, stride);
}

// How many bytes further into its page the target lies than the source.
LAPACK_INLINE uintptr_t lead_of(const double *from, const double *to) {
  return ((uintptr_t)to - (uintptr_t)from) % (LAPACK_PAGE * sizeof *to);
}

// Whether a `lead` is within `margin` elements of a multiple of `period`.
LAPACK_INLINE bool is_lead_near(uintptr_t lead, ptrdiff_t period, ptrdiff_t margin) {
  return is_near_multiple((ptrdiff_t)(lead / sizeof(double)), period, margin);
}

// The idle stores for each of many very short columns that are whole pages apart in both matrices.
int lapack_dlacpy_pace_in_one_set(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b, uintptr_t lead);

// Zen 5's AVX-512 kernel paces contiguous columns itself, and is up to twice as fast. But it takes three times as long
// if its stores straddle two pages.
LAPACK_INLINE bool is_paced_by_kernel(ptrdiff_t M, lapack_view A, lapack_view B) {
  return M > 1 && A.down == 1 && B.down == 1 && lapack_simd_chosen == LAPACK_SIMD_AVX512 &&
      lapack_to_boundary(B.origin + 1, lapack_crowding(B.across)) >= M - 1;
}

// The pace for each of many very short columns. Those that have one are best copied element by element, which would
// cost Zen 4 up to half if only B's were crowded.
LAPACK_INLINE lapack_pace pace_of_short_columns(lapack_region region, lapack_view A, lapack_view B) {
  if (are_short_and_crowded(region.rows, region.columns, B.across) && lapack_cpu_is_zen5())
    return is_paced_by_kernel(region.rows, A, B) ? (lapack_pace){0, 0}
                                                 : lapack_pace_by_stores(lapack_crowding(B.across));
  // Zen 2's kernel paces contiguous columns itself.
  const bool in_one_set = (A.across | B.across) % LAPACK_PAGE == 0 && region.rows < TILE && region.columns >= 16 &&
      !(lapack_cpu_is_zen2() && region.rows > 1 && A.down == 1 && B.down == 1);
  return (lapack_pace){0,
      in_one_set
          ? lapack_dlacpy_pace_in_one_set(region.rows, region.columns, A.across, B.across, lead_of(A.origin, B.origin))
          : 0};
}

// The kernel needs two tiles a side. It ignores the cache, so a large triangle is better split.
LAPACK_INLINE bool fits_triangle_kernel(ptrdiff_t M, ptrdiff_t N) {
  return M == N && M >= 2 * TILE && M <= 100;
}

// Whether no stride is negative, and each matrix with its corners lies clear of the other.
LAPACK_INLINE bool is_plainly_apart(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  const uintptr_t a = (uintptr_t)A.origin, b = (uintptr_t)B.origin;
  return (A.down | A.across | B.down | B.across) >= 0 &&
      (a + sizeof(double) * (uintptr_t)((M - 1) * A.down + (N - 1) * A.across) < b ||
          b + sizeof(double) * (uintptr_t)((M - 1) * B.down + (N - 1) * B.across) < a);
}

// Whether two stretches of `span` elements never meet, if they start `distance` bytes apart and recur every `period`.
LAPACK_INLINE bool take_turns(uintptr_t distance, ptrdiff_t span, ptrdiff_t period) {
  if (period < 2 * span) return false;
  const uintptr_t bytes = (uintptr_t)period * sizeof(double), length = (uintptr_t)span * sizeof(double);
  const uintptr_t place = distance < bytes ? distance : distance % bytes;
  return place >= length && place <= bytes - length;
}

// Whether the strides are equal, and each line of B lies in a gap between A's. So it is with two rows of one matrix, or
// with two blocks that have no row in common, where the matrix is column-major.
LAPACK_INLINE bool lies_in_gaps(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  if (A.down != B.down || A.across != B.across) return false;
  const uintptr_t a = (uintptr_t)A.origin, b = (uintptr_t)B.origin;
  const ptrdiff_t down = M > 1 ? lapack_abs(B.down) : 0, across = N > 1 ? lapack_abs(B.across) : 0;
  const ptrdiff_t reach = down < across ? (M - 1) * down : (N - 1) * across;
  return take_turns(a < b ? b - a : a - b, reach + 1, lapack_max(down, across));
}

// Whether `count` lines are copied in less time than it takes to pick their walk. They are longer than they are many,
// and too few to crowd the cache. `a` and `b` are the steps along them.
enum { FEW_LINES = 11, BRIEF_LINE = 256 };
LAPACK_INLINE bool are_few_lines(ptrdiff_t count, ptrdiff_t length, ptrdiff_t a, ptrdiff_t b) {
  return length > count && count <= FEW_LINES && length <= BRIEF_LINE && a == 1 && b == 1;
}

// A and B may overlap. Returns 0 or LAPACK_WORK_MEMORY_ERROR, and may turn `copy` into an equivalent one.
LAPACK_INLINE int lapack_dlacpy(lapack_copy *copy) {
  const ptrdiff_t M = copy->region.rows, N = copy->region.columns;
  if (M == N || lapack_max(M, N) <= THIN) return lapack_dlacpy_small(copy);
  if (!are_few_lines(N, M, copy->A.down, copy->B.down)) {
    // Where rows of B coincide, the order of the writes shows.
    if (!are_few_lines(M, N, copy->A.across, copy->B.across) || copy->B.down < N) return lapack_dlacpy_small(copy);
    *copy = transposed_copy(copy);
  }
  return lapack_dlacpy_kernels_current()->copy_few_columns(copy);
}

#endif
