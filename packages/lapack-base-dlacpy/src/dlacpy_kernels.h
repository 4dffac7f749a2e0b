// The kernels, written once over the vector operations and compiled for each instruction set.
#include "dlacpy_core.h"
#include "dlacpy_transpose.h"
#include "dlacpy_triangles.h"
#include <string.h>

// From this length the C library's copy is as fast as a loop. From the second, glibc uses the string instruction.
enum { LONG_RUN = VEC_WIDTH == 1 ? 16 : 512, STRING_RUN = 272 };

// Up to these lengths, a run and the side of a triangle need no loop.
enum { SHORT_RUN = 8 * VEC_WIDTH, SMALL_TRIANGLE = VEC_WIDTH == 1 ? SHORT_RUN : 16 };

LAPACK_INLINE VEC_TARGET void copy_vectors(int count, const double *from, double *to) {
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) vec_store(to + k * VEC_WIDTH, vec_load(from + k * VEC_WIDTH));
}

// Copies `vectors` from each end. They may overlap in the middle, which spares a remainder loop.
LAPACK_INLINE VEC_TARGET void copy_ends(int vectors, ptrdiff_t count, const double *from, double *to) {
  copy_vectors(vectors, from, to);
  copy_vectors(vectors, from + count - vectors * VEC_WIDTH, to + count - vectors * VEC_WIDTH);
}

// The same for less than a vector.
LAPACK_INLINE VEC_TARGET void copy_short_ends(int elements, ptrdiff_t count, const double *from, double *to) {
  memcpy(to, from, (size_t)elements * sizeof *to);
  memcpy(to + count - elements, from + count - elements, (size_t)elements * sizeof *to);
}

LAPACK_INLINE bool is_wide_zen5(void) {
  return VEC_WIDTH == 8 && lapack_cpu_is_zen5();
}

// glibc gives up the string instruction for a block that outgrows the second-level cache, though on Zen 5 it stays a
// fifth faster than any loop.
LAPACK_INLINE void copy_in_pieces(ptrdiff_t count, const double *from, double *to) {
  enum { PIECE = 32 * 1024 };
  for (ptrdiff_t i = 0; i < count; i += PIECE)
    memmove(to + i, from + i, (size_t)lapack_min(PIECE, count - i) * sizeof *to);
}

LAPACK_INLINE VEC_TARGET void copy_long_run(ptrdiff_t count, const double *from, double *to) {
  const ptrdiff_t last = count - 4 * VEC_WIDTH;
  const uintptr_t lead = ((uintptr_t)to - (uintptr_t)from) % (LAPACK_PAGE * sizeof *to);
  // If the target lies a little further into its page than the source, each load of a forward copy seems to depend on
  // the stores just before it. On AMD's Zen 3, glibc's copy then takes over ten times as long. Zen 4 and Zen 5 mind
  // this mostly in glibc's copy, and take up to twice as long to fetch columns backward.
  const bool out_of_step = lead > 0 && lead < 256;
  if (out_of_step && !is_wide_zen5() && !(VEC_WIDTH == 8 && count >= 256 && lapack_cpu_is_zen4())) {
    copy_vectors(1, from + count - VEC_WIDTH, to + count - VEC_WIDTH);
    for (ptrdiff_t i = last - VEC_WIDTH + lapack_to_boundary(to + count, VEC_WIDTH); i > 0; i -= 4 * VEC_WIDTH) {
      LAPACK_UNROLL
      for (int k = 3; k >= 0; k--) copy_vectors(1, from + i + k * VEC_WIDTH, to + i + k * VEC_WIDTH);
    }
    copy_vectors(4, from, to);
  } else if (count >= STRING_RUN && !out_of_step && is_wide_zen5()) {
    copy_in_pieces(count, from, to);
  } else if (count >= LONG_RUN && !out_of_step) {
    memmove(to, from, (size_t)count * sizeof *to);
  } else {
    copy_vectors(1, from, to);
    for (ptrdiff_t i = 1 + lapack_to_boundary(to + 1, VEC_WIDTH); i < last; i += 4 * VEC_WIDTH)
      copy_vectors(4, from + i, to + i);
    copy_vectors(4, from + last, to + last);
  }
}

// `count` is at most SHORT_RUN.
LAPACK_INLINE VEC_TARGET void copy_short_run(ptrdiff_t count, const double *from, double *to) {
  if (count > 4 * VEC_WIDTH) {
    copy_ends(4, count, from, to);
  } else if (count > 2 * VEC_WIDTH) {
    copy_ends(2, count, from, to);
  } else if (count >= VEC_WIDTH) {
    copy_ends(1, count, from, to);
  } else if (count >= 4) {
    copy_short_ends(4, count, from, to);
  } else if (count >= 2) {
    copy_short_ends(2, count, from, to);
  } else {
    *to = *from;
  }
}

LAPACK_INLINE VEC_TARGET void copy_run(ptrdiff_t count, const double *from, double *to) {
  if (count > SHORT_RUN)
    copy_long_run(count, from, to);
  else
    copy_short_run(count, from, to);
}

LAPACK_INLINE VEC_TARGET void stream_lines(int lines, const double *from, double *to) {
  LAPACK_UNROLL
  for (int k = 0; k < lines * LAPACK_LINE; k += VEC_WIDTH) vec_stream(to + k, vec_load(from + k));
}

static VEC_TARGET void stream_run(ptrdiff_t count, const double *from, double *to) {
  // A processor fetches only so far ahead of one place, so a long run is copied at several at once. Were they a whole
  // number of pages apart, memory would take the stores at a third of the speed.
  enum { PLACES = 4, APART = 16 * LAPACK_PAGE + 144 };
  ptrdiff_t i = 0;
  for (; lapack_to_boundary(to + i, LAPACK_LINE); i++) to[i] = from[i];
  for (; i + PLACES * APART <= count; i += PLACES * APART) {
    for (ptrdiff_t k = i; k < i + APART; k += 2 * LAPACK_LINE) {
      LAPACK_UNROLL
      for (int place = 0; place < PLACES; place++) stream_lines(2, from + k + place * APART, to + k + place * APART);
    }
  }
  for (; i + LAPACK_LINE <= count; i += LAPACK_LINE) stream_lines(1, from + i, to + i);
  for (; i < count; i++) to[i] = from[i];
}

// to[i] = last[-i]
LAPACK_INLINE VEC_TARGET void copy_reversed(ptrdiff_t count, const double *last, double *to) {
  ptrdiff_t i = 0;
  for (; i + VEC_WIDTH <= count; i += VEC_WIDTH) vec_store(to + i, vec_reverse(vec_load(last - i - (VEC_WIDTH - 1))));
  for (; i < count; i++) to[i] = last[-i];
}

// The columns of a small square's triangle, from the shortest. Each has a constant length, so none needs a test of it.
LAPACK_INLINE VEC_TARGET void copy_small_triangle(ptrdiff_t side, dlacpy_lines A, dlacpy_lines B) {
  LAPACK_UNROLL
  for (int j = 0; j < SMALL_TRIANGLE; j++) {
    if (j < side) copy_short_run(j + 1, lines_from(A, j, 0).origin, lines_from(B, j, 0).origin);
  }
}

// A lower triangle's columns, from the last to the first, each from its diagonal.
LAPACK_INLINE dlacpy_lines up_the_diagonal(ptrdiff_t side, dlacpy_lines columns) {
  return (dlacpy_lines){lines_from(columns, side - 1, side - 1).origin, -columns.step - 1};
}

// The usual case: both go down in steps of 1. Each column follows from the one before by additions alone.
static VEC_TARGET void copy_plain_columns(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, lapack_part part) {
  if (part != LAPACK_ALL && M == N && M <= SMALL_TRIANGLE) {
    const bool upper = part == LAPACK_UPPER;
    copy_small_triangle(M, upper ? A : up_the_diagonal(M, A), upper ? B : up_the_diagonal(M, B));
    return;
  }
  const ptrdiff_t growth = part == LAPACK_UPPER ? 1 : part == LAPACK_LOWER ? -1 : 0;
  const ptrdiff_t from_step = A.step + (growth < 0), to_step = B.step + (growth < 0);
  const double *from = A.origin;
  double *to = B.origin;
  for (ptrdiff_t left = N, count = growth > 0 ? 1 : M;; from += from_step, to += to_step) {
    copy_run(count, from, to);
    if (--left == 0) return;
    count = lapack_min(count + growth, M);
  }
}

// Zen 4 gains sooner than others: a fifth while both matrices stay in its shared cache, and up to threefold once other
// cores push them out. Zen 5 gains once they fill three quarters of it.
LAPACK_INLINE bool is_streamed(lapack_region region) {
  if (!VEC_STREAMS || region.rows < LONG_RUN) return false;
  const ptrdiff_t count = lapack_rough_count(region);
  return lapack_outgrows_cache(region) || fills_early_zen_cache(count) || (count >= 1500 * 1000 && is_wide_zen5()) ||
         (VEC_WIDTH == 8 && region.part == LAPACK_ALL && count >= 900 * 1000 && lapack_cpu_is_zen4());
}

static VEC_TARGET void copy_columns(const lapack_copy *copy) {
  const bool stream = is_streamed(copy->region);
  if (copy->A.down == 1 && copy->B.down == 1 && !stream) {
    copy_plain_columns(copy->region.rows, copy->region.columns, columns_of(copy->A), columns_of(copy->B),
                       copy->region.part);
    return;
  }
  const lapack_region region = copy->region;
  const lapack_view A = copy->A, B = copy->B;
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    const ptrdiff_t first = lapack_first_row(region, j), count = lapack_end_row(region, j) - first;
    const ptrdiff_t lowest = B.down > 0 ? first : first + count - 1;
    const double *from = lapack_at(A, lowest, j);
    double *to = lapack_at(B, lowest, j);
    if (A.down != B.down)
      copy_reversed(count, from, to);
    else if (stream && count >= LONG_RUN)
      stream_run(count, from, to);
    else
      copy_run(count, from, to);
  }
  if (stream) vec_fence();
}

const lapack_dlacpy_kernels VEC_NAME(lapack_dlacpy_kernels) = {copy_columns, copy_plain_columns, transpose, THINNEST,
                                                               transpose_triangle};
