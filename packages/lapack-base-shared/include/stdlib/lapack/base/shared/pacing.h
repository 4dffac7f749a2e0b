// Internal. Slows down a loop over lone elements where that makes it faster.
//
// A processor runs far ahead in such a loop. At a stride with a large power of two in it, the lines that it asks for
// share a few sets of the cache, and evict each other before they are used. Too many pages at once likewise hinder the
// translation of addresses. Idle loads or stores fill the processor's queues, and so keep it close. The loop is then up
// to three times as fast on Zen 5, and twice on Zen 4. Zen 5's long queues take so much filling that the same pace
// would halve Zen 4's speed, so Arm's processors and AMD's others get a light one. Intel's get none for crowding: idle
// stores between crowded ones make the loop up to twice as slow on Ice Lake, and four times on Skylake.
#ifndef STDLIB_LAPACK_BASE_SHARED_PACING_H
#define STDLIB_LAPACK_BASE_SHARED_PACING_H

#include "stdlib/lapack/base/shared/matrix.h"
#include "stdlib/lapack/base/shared/simd.h"

// The idle accesses for each element: 12 or 22 loads, or else 2, 4, 8 or 16 stores, or none.
typedef struct {
  int loads, stores;
} lapack_pace;

// The pages that Zen 3's table of addresses holds.
enum { LAPACK_ZEN3_PAGES = 2048 };

// The largest power of two in a stride, up to a page. It is 0 for a stride of 0.
LAPACK_INLINE ptrdiff_t lapack_crowding(ptrdiff_t stride) {
  return lapack_min(stride & -stride, LAPACK_PAGE);
}

// Whether the elements lie in far more pages than a processor's table holds.
LAPACK_INLINE bool lapack_is_scattered(ptrdiff_t count, ptrdiff_t stride) {
  return count >= 8000 && lapack_abs(stride) >= LAPACK_PAGE;
}

// The heavy pace for stores. The fewer the sets, the fewer the stores that may be under way.
LAPACK_INLINE lapack_pace lapack_pace_by_stores(ptrdiff_t crowding) {
  return (lapack_pace){0, crowding == LAPACK_PAGE ? 16 : crowding == 64 || crowding == 128 ? 4 : 8};
}

// How far each element moves a walk on through the pages of both arrays. A page of each is the most.
LAPACK_INLINE ptrdiff_t lapack_spread(ptrdiff_t from_step, ptrdiff_t to_step) {
  return lapack_min(lapack_abs(from_step), LAPACK_PAGE) + lapack_min(lapack_abs(to_step), LAPACK_PAGE);
}

// Past their table of pages, Intel's processors gain up to a third from idle loads. Once the elements outgrow the
// second-level cache too, only running ahead hides the wait for them. Crowded ones do that sooner, and on Ice Lake they
// gain only if the stores have pages of their own too. Skylake's table is a quarter smaller than later ones.
LAPACK_INLINE bool lapack_outgrows_intel_table(bool skylake, ptrdiff_t count, ptrdiff_t from_step, ptrdiff_t to_step) {
  const ptrdiff_t spread = lapack_spread(from_step, to_step);
  const bool crowded = lapack_crowding(from_step) >= 256 || (!skylake && lapack_crowding(to_step) >= 256);
  const ptrdiff_t most = !crowded ? 20000 : skylake || lapack_abs(to_step) >= LAPACK_PAGE ? 5000 : 0;
  return spread >= LAPACK_PAGE && count < most && count * spread >= (skylake ? 1800 : 2400) * LAPACK_PAGE;
}

// Once Zen 1 or Zen 2 must look up each page in memory, only running ahead hides the wait, and any pace costs up to
// half.
LAPACK_INLINE bool lapack_fits_early_zen_table(ptrdiff_t count, ptrdiff_t from_step, ptrdiff_t to_step) {
  return count <= (lapack_cpu_is_zen1() ? 1200 : 2048) * LAPACK_PAGE / lapack_max(lapack_spread(from_step, to_step), 1);
}

// The pace for moving `count` elements that are read at one stride and written at another.
LAPACK_INLINE lapack_pace lapack_pace_of(ptrdiff_t count, ptrdiff_t from_step, ptrdiff_t to_step) {
  const ptrdiff_t read = lapack_crowding(from_step), written = lapack_crowding(to_step);
  const ptrdiff_t least = lapack_min(read, written), worst = lapack_max(read, written);
  const lapack_cpu kind = LAPACK_CPU;
  if (kind == LAPACK_CPU_INTEL || kind == LAPACK_CPU_SKYLAKE) {
    const bool skylake = kind == LAPACK_CPU_SKYLAKE;
    const int loads = !skylake && lapack_spread(from_step, to_step) == 2 * LAPACK_PAGE ? 22 : 12;
    return (lapack_pace){lapack_outgrows_intel_table(skylake, count, from_step, to_step) ? loads : 0, 0};
  }
  if (kind == LAPACK_CPU_ZEN1 || kind == LAPACK_CPU_ZEN2) {
    const bool lightly = least == 128 || written == 256 || (read == 256 && kind == LAPACK_CPU_ZEN2);
    const int stores = least >= 256 ? 8 : worst == LAPACK_PAGE ? 4 : lightly ? 2 : 0;
    if (stores == 0 || !lapack_fits_early_zen_table(count, from_step, to_step)) return (lapack_pace){0, 0};
    // Zen 2 gains up to a quarter more from idle loads, unless the stores crowd the cache and the reads do not.
    const int loads = least >= 256 ? 22 : read == LAPACK_PAGE && written < 128 ? 12 : 0;
    return kind == LAPACK_CPU_ZEN2 && loads > 0 ? (lapack_pace){loads, 0} : (lapack_pace){0, stores};
  }
  if (kind != LAPACK_CPU_ZEN5) {
    // The loads share Zen 3's table with the stores.
    const bool scattered = lapack_is_scattered(count, from_step) ||
        (worst < 256 && lapack_abs(from_step) >= LAPACK_PAGE &&
            count >= (lapack_abs(to_step) >= LAPACK_PAGE ? LAPACK_ZEN3_PAGES / 2 : LAPACK_ZEN3_PAGES) &&
            lapack_cpu_is_zen3());
    return (lapack_pace){0, worst == LAPACK_PAGE || scattered ? 4 : worst == 256 ? 2 : 0};
  }
  if ((written >= 64 && count * written >= 48 * LAPACK_PAGE) || lapack_is_scattered(count, to_step))
    return lapack_pace_by_stores(written);
  // Loads suffer only once they miss the second-level cache too.
  if (read == LAPACK_PAGE) return (lapack_pace){count < 520 ? 0 : count < 900 ? 12 : 22, 0};
  return (lapack_pace){read >= 128 && count >= 700 && count * read >= 300 * LAPACK_PAGE ? 12 : 0, 0};
}

LAPACK_INLINE bool lapack_is_paced(lapack_pace pace) {
  return pace.loads > 0 || pace.stores > 0;
}

LAPACK_INLINE void lapack_idle_loads(int count) {
  static const volatile char idle = 0;
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) (void)idle;
}

LAPACK_INLINE void lapack_idle_stores(int count) {
  volatile char idle;
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) idle = 0;
  (void)sizeof idle;
}

// A paced loop calls this for each element.
LAPACK_INLINE void lapack_idle(lapack_pace pace) {
  if (pace.loads > 0) {
    lapack_idle_loads(12);
    if (pace.loads > 12) lapack_idle_loads(10);
  } else if (pace.stores > 0) {
    lapack_idle_stores(2);
    if (pace.stores > 2) lapack_idle_stores(2);
    if (pace.stores > 4) lapack_idle_stores(4);
    if (pace.stores > 8) lapack_idle_stores(8);
  }
}

#endif
