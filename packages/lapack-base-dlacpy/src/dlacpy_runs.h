// Copies one run of consecutive elements, through the cache or past it.
#include "dlacpy_core.h"
#include <string.h>

// From this length the C library's copy is as fast as a loop, except in Zen 3's cache.
enum { LONG_RUN = VEC_WIDTH == 1 ? 16 : 512 };

// Up to this length, a run needs no loop. Only Zen 5 copies a longer one in cache with AVX-512.
enum { SHORT_RUN = 8 * VEC_WIDTH };

VEC_INLINE void copy_vectors(int count, const double *from, double *to) {
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) vec_store(to + k * VEC_WIDTH, vec_load(from + k * VEC_WIDTH));
}

// Copies `vectors` from each end. They may overlap in the middle, which spares a remainder loop.
VEC_INLINE void copy_ends(int vectors, ptrdiff_t count, const double *from, double *to) {
  copy_vectors(vectors, from, to);
  copy_vectors(vectors, from + count - vectors * VEC_WIDTH, to + count - vectors * VEC_WIDTH);
}

// The same for less than a vector.
VEC_INLINE void copy_short_ends(int elements, ptrdiff_t count, const double *from, double *to) {
  memcpy(to, from, (size_t)elements * sizeof *to);
  memcpy(to + count - elements, from + count - elements, (size_t)elements * sizeof *to);
}

LAPACK_INLINE bool is_wide_zen5(void) {
  return VEC_WIDTH == 8 && lapack_cpu_is_zen5();
}

// Zen 4 counts too, wherever it takes the AVX2 kernels.
LAPACK_INLINE bool is_avx2_zen3(void) {
  return VEC_WIDTH == 4 && LAPACK_CPU == LAPACK_CPU_OTHER;
}

// glibc gives up the string instruction for a block that outgrows the second-level cache, though on Zen 5 it stays a
// fifth faster than any loop.
LAPACK_INLINE void copy_in_pieces(ptrdiff_t count, const double *from, double *to) {
  enum { PIECE = 32 * 1024 };
  for (ptrdiff_t i = 0; i < count; i += PIECE)
    memmove(to + i, from + i, (size_t)lapack_min(PIECE, count - i) * sizeof *to);
}

// The end is loaded first, so that its lines arrive while the loop runs.
VEC_INLINE void copy_forward(ptrdiff_t count, const double *from, double *to) {
  const ptrdiff_t last = count - 4 * VEC_WIDTH;
  const vec head = vec_load(from);
  vec tail[4];
  LAPACK_UNROLL
  for (int k = 0; k < 4; k++) tail[k] = vec_load(from + last + k * VEC_WIDTH);
  for (ptrdiff_t i = 1 + lapack_to_boundary(to + 1, VEC_WIDTH); i < last; i += 4 * VEC_WIDTH)
    copy_vectors(4, from + i, to + i);
  LAPACK_UNROLL
  for (int k = 0; k < 4; k++) vec_store(to + last + k * VEC_WIDTH, tail[k]);
  vec_store(to, head);
}

VEC_INLINE void copy_backward(ptrdiff_t count, const double *from, double *to) {
  copy_vectors(1, from + count - VEC_WIDTH, to + count - VEC_WIDTH);
  for (ptrdiff_t i = count - 5 * VEC_WIDTH + lapack_to_boundary(to + count, VEC_WIDTH); i > 0; i -= 4 * VEC_WIDTH) {
    LAPACK_UNROLL
    for (int k = 3; k >= 0; k--) copy_vectors(1, from + i + k * VEC_WIDTH, to + i + k * VEC_WIDTH);
  }
  copy_vectors(4, from, to);
}

// If the target lies a little further into its page than the source, each load of a forward copy seems to depend on
// the stores just before it. On AMD's Zen 3 and Zen 4, glibc's copy then takes over ten times as long. Zen 5 takes up
// to twice as long to fetch columns backward.
LAPACK_INLINE bool is_out_of_step(const double *from, const double *to) {
  return lead_of(from, to) > 0 && lead_of(from, to) < 256;
}

// `count` is at most SHORT_RUN.
VEC_INLINE void copy_short_run(ptrdiff_t count, const double *from, double *to) {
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

// It calls nothing, so a loop over columns keeps to its registers. One that spills them takes Ice Lake a third longer.
VEC_INLINE void copy_run_inline(ptrdiff_t count, const double *from, double *to) {
  if (count <= SHORT_RUN)
    copy_short_run(count, from, to);
  else if (is_out_of_step(from, to))
    copy_backward(count, from, to);
  else
    copy_forward(count, from, to);
}

LAPACK_INLINE bool suits_the_library(ptrdiff_t count) {
  return count >= LONG_RUN && !is_avx2_zen3();
}

VEC_INLINE void copy_run(ptrdiff_t count, const double *from, double *to) {
  if (count <= SHORT_RUN || (VEC_WIDTH != 8 && (!suits_the_library(count) || is_out_of_step(from, to))))
    copy_run_inline(count, from, to);
  else if (VEC_WIDTH == 8)
    copy_in_pieces(count, from, to);
  else
    memmove(to, from, (size_t)count * sizeof *to);
}

// A vector at a time, so that only the first and the last store can straddle two lines.
VEC_INLINE void copy_run_singly(ptrdiff_t count, const double *from, double *to) {
  if (count <= 2 * VEC_WIDTH) {
    copy_short_run(count, from, to);
    return;
  }
  const ptrdiff_t last = count - VEC_WIDTH;
  copy_vectors(1, from, to);
  for (ptrdiff_t i = 1 + lapack_to_boundary(to + 1, VEC_WIDTH); i < last; i += VEC_WIDTH)
    copy_vectors(1, from + i, to + i);
  copy_vectors(1, from + last, to + last);
}

#if VEC_WIDTH == 8
// The same, for a run with a gap after it. In Zen 5's second-level cache this is up to two fifths faster, presumably as
// nothing is prefetched from the gap. The last vector is plain, or a copy from memory would lose an eighth.
VEC_INLINE void copy_run_quietly(ptrdiff_t count, const double *from, double *to) {
  if (count <= VEC_WIDTH) {
    copy_short_run(count, from, to);
    return;
  }
  const ptrdiff_t last = count - VEC_WIDTH;
  vec_store_quietly(to, vec_load_quietly(from));
  if (last > VEC_WIDTH) {
    ptrdiff_t i = 1 + lapack_to_boundary(to + 1, VEC_WIDTH);
    do {
      vec_store_quietly(to + i, vec_load_quietly(from + i));
      i += VEC_WIDTH;
      LAPACK_SETTLE(i);
    } while (i < last);
  }
  copy_vectors(1, from + last, to + last);
}
#endif

LAPACK_INLINE ptrdiff_t copy_piece(int count, ptrdiff_t i, const double *from, double *to) {
  memcpy(to + i, from + i, (size_t)count * sizeof *to);
  return i + count;
}

// The pieces grow to a vector of four, and shrink again. No store straddles two lines or repeats part of another.
VEC_INLINE void copy_run_exactly(ptrdiff_t count, const double *from, double *to) {
  ptrdiff_t i = 0;
  if ((uintptr_t)to & sizeof *to) i = copy_piece(1, i, from, to);
  if ((uintptr_t)(to + i) & 2 * sizeof *to && i + 2 <= count) i = copy_piece(2, i, from, to);
  for (; i + VEC_WIDTH <= count; i += VEC_WIDTH) copy_vectors(1, from + i, to + i);
  if ((count - i) & 2) i = copy_piece(2, i, from, to);
  if (i < count) copy_piece(1, i, from, to);
}

// Prefetches the target some way ahead, and on into `next`, the target of a run that is at most one shorter.
VEC_INLINE void copy_run_before(ptrdiff_t count, const double *from, double *to, const double *next) {
  const ptrdiff_t ahead = lapack_min(count, 32 * LAPACK_LINE), last = count - LAPACK_LINE;
  LAPACK_PREFETCH_NEAR(next);
  LAPACK_PREFETCH_NEAR(next + (ahead - 1));
  if (last <= 0) {
    copy_short_run(count, from, to);
    return;
  }
  copy_vectors(1, from, to);
  ptrdiff_t i = 1 + lapack_to_boundary(to + 1, VEC_WIDTH);
  for (; i + ahead < count; i += LAPACK_LINE) {
    LAPACK_PREFETCH_NEAR(to + i + ahead);
    copy_vectors(LAPACK_LINE / VEC_WIDTH, from + i, to + i);
  }
  for (; i < last; i += LAPACK_LINE) {
    LAPACK_PREFETCH_NEAR(next + (i + ahead - count));
    copy_vectors(LAPACK_LINE / VEC_WIDTH, from + i, to + i);
  }
  copy_vectors(LAPACK_LINE / VEC_WIDTH, from + last, to + last);
}

VEC_INLINE void stream_lines(int lines, const double *from, double *to) {
  LAPACK_UNROLL
  for (int k = 0; k < lines * LAPACK_LINE; k += VEC_WIDTH) vec_stream(to + k, vec_load(from + k));
}

// A processor fetches only so far ahead of one place, so a long run is streamed at several at once. Were they a whole
// number of pages apart, memory would take the stores at a third of the speed.
enum { PLACES = 4, APART = 16 * LAPACK_PAGE + 144 };

#if VEC_WIDTH == 4
// Zen 2 takes up to three times as long to stream forward to a target that is out of step.
LAPACK_INLINE bool is_streamed_backward(const double *from, const double *to) {
  return lapack_cpu_is_zen2() && is_out_of_step(from, to);
}

static VEC_TARGET void stream_backward(ptrdiff_t count, const double *from, double *to) {
  for (; lapack_to_boundary(to + count, LAPACK_LINE); count--) to[count - 1] = from[count - 1];
  for (; count >= LAPACK_LINE; count -= LAPACK_LINE) {
    LAPACK_UNROLL
    for (int k = VEC_WIDTH; k <= LAPACK_LINE; k += VEC_WIDTH) vec_stream(to + count - k, vec_load(from + count - k));
  }
  if (count > 0) copy_short_run(count, from, to);
}
#endif

typedef struct {
  ptrdiff_t count;
  const double *from;
  double *to;
} run;

// Fetches the lines of the target that are only partly written.
LAPACK_INLINE void prefetch_ends(run one) {
  if (lapack_to_boundary(one.to, LAPACK_LINE)) LAPACK_PREFETCH_NEAR(one.to);
  if (lapack_to_boundary(one.to + one.count, LAPACK_LINE)) LAPACK_PREFETCH_NEAR(one.to + one.count - 1);
}

// Zen 5 meanwhile fetches a `later` run, which is at most one shorter.
VEC_INLINE void stream_run(ptrdiff_t count, const double *from, double *to, run later) {
#if VEC_WIDTH == 4
  if (is_streamed_backward(from, to)) {
    stream_backward(count, from, to);
    return;
  }
#endif
  const bool prefetch = is_wide_zen5();
  if (prefetch) {
    prefetch_ends(later);
    LAPACK_PREFETCH_NEAR(later.from);
    LAPACK_PREFETCH_NEAR(later.from + later.count - 1);
  }
  ptrdiff_t i = 0;
  for (; lapack_to_boundary(to + i, LAPACK_LINE); i++) to[i] = from[i];
  for (; i + PLACES * APART <= count; i += PLACES * APART) {
    for (ptrdiff_t k = i; k < i + APART; k += 2 * LAPACK_LINE) {
      LAPACK_UNROLL
      for (int place = 0; place < PLACES; place++) stream_lines(2, from + k + place * APART, to + k + place * APART);
    }
  }
  for (; i + LAPACK_LINE <= count; i += LAPACK_LINE) {
    if (prefetch) LAPACK_PREFETCH_NEAR(later.from + i + (LAPACK_LINE - 1));
    stream_lines(1, from + i, to + i);
  }
  for (; i < count; i++) to[i] = from[i];
}

// Streams a run of at least a line, with a prefetch that goes on into the next run.
VEC_INLINE void stream_run_before(run now, run next) {
  const ptrdiff_t ahead = lapack_min(16 * LAPACK_LINE, lapack_min(now.count, next.count));
  prefetch_ends(next);
  ptrdiff_t i = lapack_to_boundary(now.to, LAPACK_LINE);
  if (i > 0) copy_short_run(i, now.from, now.to);
  for (; i + ahead + LAPACK_LINE <= now.count; i += LAPACK_LINE) {
    LAPACK_PREFETCH_NEAR(now.from + i + ahead);
    stream_lines(1, now.from + i, now.to + i);
  }
  LAPACK_PREFETCH_NEAR(now.from + now.count - 1);
  for (ptrdiff_t k = 0; i + LAPACK_LINE <= now.count; i += LAPACK_LINE, k += LAPACK_LINE) {
    LAPACK_PREFETCH_NEAR(next.from + k);
    stream_lines(1, now.from + i, now.to + i);
  }
  LAPACK_PREFETCH_NEAR(next.from + ahead - 1);
  if (i < now.count) copy_short_run(now.count - i, now.from + i, now.to + i);
}

// to[i] = last[-i]
VEC_INLINE void copy_reversed(ptrdiff_t count, const double *last, double *to) {
  ptrdiff_t i = 0;
  for (; i + VEC_WIDTH <= count; i += VEC_WIDTH) vec_store(to + i, vec_reverse(vec_load(last - i - (VEC_WIDTH - 1))));
  for (; i < count; i++) to[i] = last[-i];
}
