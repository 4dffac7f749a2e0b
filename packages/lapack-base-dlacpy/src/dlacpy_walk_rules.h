// Picks the walk for a change of layout in cache. Each kind of processor has its own rules, from measuring it.
#include "dlacpy_diagonals.h"
#include "dlacpy_relay.h"
#include "dlacpy_walks.h"
#include "dlacpy_zigzags.h"

// In these, `a` and `b` are the strides of A and B that are not 1.

#if VEC_WIDTH >= 4
// Whether a stride brings each third line back to about the same set, which costs less than if it brought every one.
LAPACK_INLINE bool is_in_thirds_of_pages(ptrdiff_t stride) {
  return is_near_multiple(3 * stride, LAPACK_PAGE, 2);
}

// Whole tiles use up each line of A at one visit, which counts where A's rows crowd the cache or come from afar.
LAPACK_INLINE walk *walk_for_intel(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool columns_crowd = b % 128 == 0 || is_near_multiple(b, LAPACK_PAGE, 1);
  if (M * N < (columns_crowd ? 500 : 2000)) return transpose_in_slices;
  return M * N >= (a % 64 == 0 ? 5000 : 200 * 1000) ? transpose_down_prefetched_tiles
                                                    : transpose_down_prefetched_slices;
}
#endif

#if VEC_WIDTH == 8
LAPACK_INLINE bool rows_crowd_on_zen5(ptrdiff_t a) {
  return a % 128 == 0 || is_near_multiple(a, LAPACK_PAGE, 1);
}

// On Zen 5, zigzags pay once a copy outgrows the first-level cache, if they have three tiles to take in turn. A band of
// slices comes back to a line in each of B's columns, which a stride at or beside a power of two leaves few sets of the
// cache. Short or few such columns are up to six times as fast four at a time, unless A's rows crowd the cache too.
LAPACK_INLINE walk *walk_for_zen5(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool beside_pages = is_near_multiple(b, LAPACK_PAGE, 1) && b % 2 != 0;
  const ptrdiff_t crowding = beside_pages ? LAPACK_PAGE : lapack_crowding(b);
  if (N * crowding < 10 * LAPACK_PAGE) {
    if (N < 2 * TILE || M * N < (M < 3 * TILE ? 4000 : 3000) || (N < 6 * TILE && a % 128 == 0))
      return transpose_in_slices;
  } else {
    const bool short_or_few = N < 2 * TILE || (beside_pages ? N < 8 * TILE && M < 256 : 10 * M <= crowding);
    if (short_or_few && M * lapack_crowding(a) < 32 * LAPACK_PAGE) return transpose_down_prefetched_slices;
    if (N < 2 * TILE || (beside_pages && M < 2 * TILE)) return transpose_in_slices;
  }
  // Zigzags would gain such a low matrix a fifth in cache, but lose a third from memory.
  if (M < 3 * TILE && !beside_pages) return transpose_in_tall_bands;
  // Longer zigzags are faster, and so are those that follow A's rows where only these crowd the cache.
  const bool rows_crowd = rows_crowd_on_zen5(a);
  const bool columns_crowd = b % 64 == 0 || beside_pages || is_in_thirds_of_pages(b);
  if (!columns_crowd && (N >= 2 * M || (rows_crowd && N >= 6 * TILE))) return transpose_in_level_zigzags;
  // A stride one short of a power of two cancels a diagonal's step.
  const bool one_over =
      is_near_multiple(b - 1, LAPACK_PAGE, 0) && (M < 6 * TILE || is_near_multiple(a - 1, LAPACK_PAGE, 0));
  const bool diagonal_pays = (a % 256 == 0 || (a | b | M) % 128 == 0 || one_over) && !is_near_multiple(b + 1, 128, 0);
  return diagonal_pays ? transpose_in_diagonal_zigzags : transpose_in_zigzags;
}

// Much of a large copy may come from memory and needs the prefetcher, so there Zen 5 keeps zigzags for crowded strides.
// Zen 4 takes none of these walks.
LAPACK_INLINE walk *walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  // Slices suit such a small copy on any processor, so it need not ask which.
  if (M * N < 2000 && !is_near_multiple(b, 64, 1)) return transpose_in_slices;
  if (lapack_cpu_is_intel()) return walk_for_intel(M, N, a, b);
  if (M * N <= 400 * 1000) return walk_for_zen5(M, N, a, b);
  const bool rows_crowd = rows_crowd_on_zen5(a);
  // Slices would come back to each of a low B's lines from the second-level cache, which costs a quarter.
  if (M > TILE && M <= LOW_MATRIX && lapack_abs(b) < 8 * TILE && (M <= 12 || !rows_crowd))
    return transpose_in_tall_bands;
  if (M < 2 * TILE || N <= 2 * TILE) return transpose_in_slices;
  const bool cancels = is_near_multiple(a + 1, 64, 0) || is_near_multiple(b + 1, 64, 0);
  const bool crowded = a % 128 == 0 || b % 128 == 0 || is_near_multiple(b - 1, 256, 0);
  if (crowded && !cancels) return transpose_in_diagonal_zigzags;
  if (b % 64 == 0) return transpose_in_zigzags;
  if (is_near_multiple(b, LAPACK_PAGE, 1)) return transpose_in_tall_bands;
  if (rows_crowd || (N < 5 * TILE && !is_near_multiple(b, LAPACK_PAGE, 4))) return transpose_in_slices;
  return b % TILE != 0 ? transpose_in_tall_bands : transpose_in_slices;
}
#elif VEC_WIDTH == 4
// On Zen 3, no direct walk suits a stride in A that is one over a page, with one in B that is near a page.
static LAPACK_RARE bool is_relayed(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  return is_near_multiple(a - 1, LAPACK_PAGE, 0) && is_near_multiple(b, LAPACK_PAGE, 1) && M >= (b % 2 ? 80 : 300) &&
      N >= 80 && M * N >= 20 * 1000;
}

// Zen 1 is about a tenth faster in half vectors, but they visit each line twice as often, which costs more where the
// lines crowd the cache or may come from memory. Diagonals and double slices take up to three times as long as slices.
LAPACK_INLINE walk *walk_for_zen1(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool a_crowds = a % 256 == 0 || is_near_multiple(a, LAPACK_PAGE, 1);
  if (is_near_multiple(b, LAPACK_PAGE, 1)) {
    if (is_near_multiple(b - 1, LAPACK_PAGE, 0) && is_relayed(M, N, a, b)) return transpose_in_relay;
    if (a_crowds || M <= 2 * TILE) return transpose_in_slices;
    return a % 64 == 0 ? transpose_in_tall_bands : transpose_in_narrow_bands;
  }
  if (b % TILE == 0) return M * N >= 200 * 1000 ? transpose_in_slices : transpose_in_narrow_slices;
  const bool banded =
      is_near_multiple(b, 256, 2) ? a % 64 != 0 : a % TILE != 0 && M * N >= 12 * 1000 && M * N < 150 * 1000;
  return banded && !a_crowds ? transpose_in_narrow_bands : transpose_in_narrow_slices;
}

// Whether a stride brings every line, or each second or fourth, back to about the same set of the cache.
LAPACK_INLINE bool revisits_sets(ptrdiff_t stride) {
  return is_near_multiple(stride, LAPACK_PAGE, 2) || is_near_multiple(2 * stride, LAPACK_PAGE, 2) || stride % 128 == 0;
}

// For a large copy.
LAPACK_INLINE walk *walk_along_rows(void) {
  return is_narrowed_zen4() ? transpose_in_slices : transpose_in_double_slices;
}

// Low bands keep the lines of A that they have begun in the first-level cache, but give a wide B too short pieces. A
// large copy gains more from reading along A's rows, unless B's stride is near whole pages.
LAPACK_INLINE walk *walk_down_crowded_columns(ptrdiff_t M, ptrdiff_t N, ptrdiff_t b) {
  const bool near_pages = is_near_multiple(b, LAPACK_PAGE, 1);
  if (M <= 5 * TILE && (near_pages || b % 128 != 0)) return transpose_in_narrow_bands;
  if (M <= 2 * LOW_ROWS + 2) return transpose_in_tall_bands;
  const bool crowds_less = !near_pages && (b % 128 == 0 || is_near_multiple(b + 1, 256, 0));
  if (crowds_less && M * N >= 300 * 1000) return walk_along_rows();
  return N <= 380 ? transpose_in_low_bands : transpose_in_tall_bands;
}

// Where both strides crowd the cache. Zen 2 takes slices wherever they match diagonals in cache, since they are a
// quarter faster from memory.
LAPACK_INLINE walk *walk_for_crowded_lines(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (M < 16 * TILE || M * N < 30 * 1000 || a % 64 != 0 || b % 128 != 0 || b % LAPACK_PAGE == 0 ||
      !lapack_cpu_is_zen2())
    return transpose_diagonally;
  if (a % LAPACK_PAGE == 0) return b % 256 != 0 ? transpose_in_slices : transpose_diagonally;
  return (a | b) % 256 != 0 || M * N >= 300 * 1000 ? transpose_in_double_slices : transpose_diagonally;
}

// Where B's columns revisit sets, Zen 3 goes down them, or diagonally if A's rows crowd the cache too. A stride one
// short of a power of two cancels a diagonal's step.
LAPACK_INLINE walk *walk_for_crowded_columns(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  // Zen 2 gains a third from these in cache, and loses an eighth from memory.
  if (is_near_multiple(a - 1, LAPACK_PAGE, 0) && is_near_multiple(b - 1, 256, 0) && M >= 3 * TILE && N >= 16 * TILE &&
      M * N < 450 * 1000 && lapack_cpu_is_zen2())
    return transpose_in_slanted_squares;
  if (is_relayed(M, N, a, b)) return transpose_in_relay;
  const bool cancels = is_near_multiple(b + 1, 256, 0);
  const bool rows_crowd = a % 128 == 0 || (a % 64 == 0 && b % 2 == 0 && M * N >= 20 * 1000) ||
      (is_near_multiple(a - 1, LAPACK_PAGE, 0) && b % 128 == 0);
  const bool columns_fit_sets = N <= TILE || (b % 128 == 0 && N * lapack_crowding(b) <= 8 * LAPACK_PAGE);
  if (rows_crowd ? N <= 20 : columns_fit_sets) return transpose_in_slices;
  // Nothing prefetches for a diagonal, which counts once some of the matrices may come from memory.
  const bool diagonal_pays =
      a % LAPACK_PAGE == 0 ? M >= 2 * TILE : M >= 3 * TILE && (M * N <= 600 * 1000 || lapack_crowding(b) != 128);
  if (rows_crowd && diagonal_pays && !cancels) return walk_for_crowded_lines(M, N, a, b);
  const bool rows_crowd_more =
      is_near_multiple(a, LAPACK_PAGE, 1) && !is_near_multiple(b, LAPACK_PAGE, 1) && b % 128 != 0;
  if (rows_crowd_more || (cancels && a % 256 == 0)) return transpose_in_slices;
  if (is_near_multiple(a - 1, 256, 0) && is_near_multiple(b - 1, 256, 0) && M >= 4 * TILE && M <= TALL_ROWS)
    return transpose_upward;
  return walk_down_crowded_columns(M, N, b);
}

// Zen 3 and Zen 4. A walk runs along the lines of the matrix that would crowd the cache. Failing that, it fills a B of
// short columns in order, and else follows A's rows. Short rows that are whole pages apart need the slower pace of half
// vectors.
LAPACK_INLINE walk *walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  if (lapack_cpu_is_intel()) return walk_for_intel(M, N, a, b);
  if (lapack_cpu_is_zen1()) return walk_for_zen1(M, N, a, b);
  if (N <= (M < 300 ? 16 : 12) && a % LAPACK_PAGE == 0) return transpose_in_narrow_slices;
  if (revisits_sets(b)) return walk_for_crowded_columns(M, N, a, b);
  if (N <= 20 || a % LAPACK_PAGE == 0) return transpose_in_slices;
  const bool rows_crowd = revisits_sets(a) || is_in_thirds_of_pages(a), fits_double = M >= 3 * TILE;
  if (is_in_thirds_of_pages(b))
    return fits_double && (rows_crowd || M * N >= 30 * 1000) ? transpose_in_double_slices : transpose_in_tall_bands;
  if (rows_crowd || M * N < 2700 || lapack_abs(a) <= 150) return transpose_in_slices;
  if (lapack_abs(b) <= 9 * TILE) return transpose_in_tall_bands;
  return fits_double ? walk_along_rows() : transpose_in_slices;
}
#else
// Diagonals jump between pages, so a larger matrix takes them only for the worst strides.
LAPACK_INLINE walk *walk_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const ptrdiff_t worst = M * N <= 300 * 1000 ? 128 : LAPACK_PAGE;
  const bool crowded = is_near_multiple(a, worst, 0) || is_near_multiple(b, worst, 0);
  const bool has_room = M >= 2 * TILE && N >= 2 * TILE && M * N >= 64 * 64;
  return has_room && crowded ? transpose_diagonally : transpose_in_bands;
}
#endif
