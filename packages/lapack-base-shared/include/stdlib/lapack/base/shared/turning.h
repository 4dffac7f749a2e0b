// Internal. Walks a line that lies in very many pages.
//
// A processor's table of addresses drops its oldest pages first, so a walk from the top finds none of those that the
// row before it had. One that starts where the last one ended finds a tableful.
#ifndef STDLIB_LAPACK_BASE_SHARED_TURNING_H
#define STDLIB_LAPACK_BASE_SHARED_TURNING_H

#include "stdlib/lapack/base/shared/pacing.h"
#include <string.h>

LAPACK_INLINE bool lapack_has_many_pages(ptrdiff_t count, ptrdiff_t from_step, ptrdiff_t to_step) {
  enum { MANY = 1500 };
  if (count < MANY / 2) return false;
  const ptrdiff_t spread = lapack_spread(from_step, to_step);
  return spread >= LAPACK_PAGE / 2 && count * spread >= MANY * LAPACK_PAGE;
}

// True for every other such line. No result depends on it, so threads may race.
LAPACK_INLINE bool lapack_turns_back(ptrdiff_t count, ptrdiff_t from_step, ptrdiff_t to_step) {
  static LAPACK_ATOMIC_INT backward;
  if (!lapack_has_many_pages(count, from_step, to_step)) return false;
  const bool turns = !backward;
  backward = turns;
  return turns;
}

// Zen 3 and Zen 5 look pages up fastest a few at once, and far apart. So in each quarter of the column, a load waits
// for the one before, through a zero that the compiler cannot see. The quarters may overlap.
LAPACK_INLINE void lapack_copy_in_chains(ptrdiff_t count, lapack_view A, lapack_view B) {
  const volatile ptrdiff_t hidden = 0;
  const ptrdiff_t zero = hidden, quarter = count >> 2;
  int64_t bits[4] = {0};
  for (ptrdiff_t i = 0; i < count - 3 * quarter; i++) {
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) {
      memcpy(bits + k, lapack_at(A, k * quarter + i, 0) + (bits[k] & zero), sizeof *bits);
      memcpy(lapack_at(B, k * quarter + i, 0), bits + k, sizeof *bits);
    }
  }
}

// Whether Zen 5 gains from those chains. They halve its speed on known pages, so a line of under 8,000 must lie half
// its length from the last one. Threads may race here too.
LAPACK_INLINE bool lapack_is_chained(ptrdiff_t count, lapack_view A, lapack_view B) {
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

#endif
