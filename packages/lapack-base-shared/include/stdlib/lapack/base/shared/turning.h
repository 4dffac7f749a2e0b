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

#endif
