// Copies a block of a strided vector, so that it can be summed as a contiguous one.
#include "dlassq_core.h"
#include "stdlib/lapack/base/shared/turning.h"
#include <string.h>

// Whether nearly every element has a page of its own, and Zen 3's table cannot hold them all. At a stride that crowds
// the cache, its pace serves as well for twice as many.
LAPACK_INLINE bool outgrows_zen3_table(ptrdiff_t N, ptrdiff_t stride) {
  const ptrdiff_t pages = lapack_crowding(stride) >= 256 ? 2 * LAPACK_ZEN3_PAGES : LAPACK_ZEN3_PAGES;
  return stride >= LAPACK_PAGE * 3 / 4 && N * lapack_min(stride, LAPACK_PAGE) >= pages * LAPACK_PAGE;
}

// Pacing has been measured on x86-64 alone.
#ifdef LAPACK_X64
#define MAY_PACE true
#else
#define MAY_PACE false
#endif

// Loads that depend on this wait for earlier ones, since the compiler cannot see its value.
static const volatile ptrdiff_t hidden_zero = 0;

// For Zen 3 past its table of pages. Zen 1 and Zen 2 would take several times as long. Returns how many elements it has
// copied.
static ptrdiff_t gather_in_chains(ptrdiff_t count, const double *from, ptrdiff_t stride, double *to) {
  lapack_copy_in_chains(count, lapack_view_of(from, stride, 0, 0), lapack_view_of(to, 1, 0, 0));
  return count;
}

// The same, where each three loads wait for the three before them. At a stride that crowds the cache, chains would take
// up to two thirds longer.
static ptrdiff_t gather_in_threes(ptrdiff_t count, const double *from, ptrdiff_t stride, double *to) {
  enum { GROUP = 3 };
  ptrdiff_t i = 0;
  for (ptrdiff_t zero = hidden_zero, bits = 0; i + GROUP <= count; i += GROUP) {
    const double *group = from + i * stride + (bits & zero);
    LAPACK_UNROLL
    for (int k = 0; k < GROUP; k++) to[i + k] = group[k * stride];
    memcpy(&bits, group + (GROUP - 1) * stride, sizeof bits);
  }
  return i;
}

// On Zen 4, idle stores hold a loop back about twice as hard while another thread shares the core, so no number of them
// suits both cases. Steps of arithmetic that wait for each load do. They leave its bits as they are. `pairs` is a
// constant at each call.
LAPACK_INLINE ptrdiff_t gather_with_steps(
    int pairs, ptrdiff_t count, const double *from, ptrdiff_t stride, double *to) {
  const uint64_t zero = (uint64_t)hidden_zero;
  for (ptrdiff_t i = 0; i < count; i++) {
    uint64_t bits;
    memcpy(&bits, from + i * stride, sizeof bits);
    LAPACK_UNROLL
    for (int k = 0; k < pairs; k++) bits = (bits + zero) ^ zero;
    memcpy(to + i, &bits, sizeof bits);
  }
  return count;
}

void lapack_gather_block(ptrdiff_t N, const double *X, ptrdiff_t stride, ptrdiff_t first, ptrdiff_t count, double *to) {
  enum { AHEAD = 16 };
  const double *from = X + first * stride;
  ptrdiff_t i = 0;
  if (MAY_PACE && outgrows_zen3_table(N, stride) && lapack_simd_current() != LAPACK_SIMD_AVX512 &&
      !lapack_cpu_is_intel() && !lapack_cpu_is_early_zen()) {
    i = (lapack_crowding(stride) >= 256 ? gather_in_threes : gather_in_chains)(count, from, stride, to);
  } else if (zen4_gathers(N, stride) && lapack_runs_as_zen4()) {
    i = lapack_crowding(stride) == LAPACK_PAGE ? gather_with_steps(4, count, from, stride, to)
                                               : gather_with_steps(2, count, from, stride, to);
  } else if (MAY_PACE) {
    for (const lapack_pace pace = lapack_pace_of(N, stride, 1); lapack_is_paced(pace) && i < count; i++) {
      to[i] = from[i * stride];
      lapack_idle(pace);
    }
  }
  // Processors do not prefetch across pages.
  for (const ptrdiff_t end = stride < LAPACK_PAGE ? 0 : lapack_min(count, N - AHEAD - first); i < end; i++) {
    LAPACK_PREFETCH(from + (i + AHEAD) * stride);
    to[i] = from[i * stride];
  }
  for (; i + 4 <= count; i += 4) {
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) to[i + k] = from[(i + k) * stride];
  }
  for (; i < count; i++) to[i] = from[i * stride];
}
