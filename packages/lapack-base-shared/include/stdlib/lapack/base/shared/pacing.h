// Internal. Slows down a loop over lone elements where that makes it faster.
//
// A processor runs far ahead in such a loop. At a stride with a large power of two in it, the lines that it asks for
// share a few sets of the cache, and evict each other before they are used. Too many pages at once likewise hinder the
// translation of addresses. Idle loads or stores fill the processor's queues, and so keep it close. On Zen 5 the loop
// is then up to three times as fast, but takes 1 to 2 ns for an element at best.
#ifndef STDLIB_LAPACK_BASE_SHARED_PACING_H
#define STDLIB_LAPACK_BASE_SHARED_PACING_H

#include "stdlib/lapack/base/shared/matrix.h"

// The largest power of two in a stride, up to a page. It is 0 for a stride of 0.
LAPACK_INLINE ptrdiff_t lapack_crowding(ptrdiff_t stride) {
  return lapack_min(stride & -stride, LAPACK_PAGE);
}

// Whether the elements lie in far more pages than a processor's table holds.
LAPACK_INLINE bool lapack_is_scattered(ptrdiff_t count, ptrdiff_t stride) {
  return count >= 8000 && lapack_abs(stride) >= LAPACK_PAGE;
}

// Loads suffer only once they miss the second-level cache too.
LAPACK_INLINE bool lapack_loads_need_pacing(ptrdiff_t count, ptrdiff_t stride) {
  const ptrdiff_t crowding = lapack_crowding(stride);
  return (crowding >= 128 && count >= 700 && count * crowding >= 400 * LAPACK_PAGE) ||
         lapack_is_scattered(count, stride);
}

LAPACK_INLINE bool lapack_stores_need_pacing(ptrdiff_t count, ptrdiff_t stride) {
  const ptrdiff_t crowding = lapack_crowding(stride);
  return (crowding >= 64 && count * crowding >= 48 * LAPACK_PAGE) || lapack_is_scattered(count, stride);
}

// A paced loop calls one of these for each element.

LAPACK_INLINE void lapack_pace_loads(ptrdiff_t stride) {
  static const volatile char idle = 0;
  LAPACK_UNROLL
  for (int k = 0; k < 12; k++) (void)idle;
  if (stride % LAPACK_PAGE != 0) return;
  LAPACK_UNROLL
  for (int k = 0; k < 10; k++) (void)idle;
}

// The fewer the sets, the fewer the stores that may be under way.
LAPACK_INLINE void lapack_pace_stores(ptrdiff_t stride) {
  const ptrdiff_t crowding = lapack_crowding(stride);
  const int count = crowding == LAPACK_PAGE ? 16 : crowding == 64 || crowding == 128 ? 4 : 8;
  volatile char idle;
  LAPACK_UNROLL
  for (int k = 0; k < 16; k += 4) {
    if (k < count) idle = 0, idle = 0, idle = 0, idle = 0;
  }
  (void)idle;
}

#endif
