// Internal. The addon's own bounds checks. They trust nothing but the lengths that the engine reports.
// A check returns false if the arguments are out of range.
#ifndef STDLIB_LAPACK_BASE_SHARED_NAPI_BOUNDS_H
#define STDLIB_LAPACK_BASE_SHARED_NAPI_BOUNDS_H

#include "stdlib/lapack/base/shared/napi_arguments.h"

// Reads a region from a part and the two sizes, which are positive.
LAPACK_INLINE bool lapack_read_region(ptrdiff_t part, ptrdiff_t M, ptrdiff_t N, lapack_region *region) {
  if (part < LAPACK_ALL || part > LAPACK_LOWER || M < 1 || N < 1) return false;
  *region = lapack_region_of((lapack_part)part, M, N);
  return true;
}

// Whether `count` elements at this stride are too far apart for any array. If not, index arithmetic cannot overflow.
LAPACK_INLINE bool lapack_is_too_long(ptrdiff_t count, ptrdiff_t stride) {
  return (double)(count - 1) * (double)lapack_abs(stride) > (double)(PTRDIFF_MAX / 8);
}

LAPACK_INLINE bool lapack_holds(
    ptrdiff_t length, lapack_region region, ptrdiff_t down, ptrdiff_t across, ptrdiff_t offset) {
  if (lapack_is_too_long(region.rows, down) || lapack_is_too_long(region.columns, across)) return false;
  return offset >= lapack_reach(region, -down, -across) && offset + lapack_reach(region, down, across) < length;
}

// Reads a view from four arguments: a Float64Array, two strides and an offset. The region must lie in the array.
LAPACK_INLINE bool lapack_read_input(const lapack_argument *arguments, lapack_region region, lapack_view *view) {
  // The stride of a single row or column is never followed, and may be too large to compute with.
  const ptrdiff_t down = region.rows > 1 ? arguments[1].integer : 1;
  const ptrdiff_t across = region.columns > 1 ? arguments[2].integer : 1;
  if (!lapack_holds(arguments[0].array.length, region, down, across, arguments[3].integer)) return false;
  *view = lapack_view_of(arguments[0].array.data, down, across, arguments[3].integer);
  return true;
}

// As lapack_read_input, for an array that must also have an element for each one that is written.
LAPACK_INLINE bool lapack_read_output(const lapack_argument *arguments, lapack_region region, lapack_view *view) {
  const double side = region.part == LAPACK_ALL ? 0 : (double)lapack_min(region.rows, region.columns);
  const double count = (double)region.rows * (double)region.columns - side * (side - 1) / 2;
  if (count > (double)arguments[0].array.length || !lapack_read_input(arguments, region, view)) return false;
  return view->down != 0 && view->across != 0;
}

// Checks that N ≥ 1 elements lie in a vector given by three arguments: an array, a stride and an offset.
LAPACK_INLINE bool lapack_holds_vector(const lapack_argument *arguments, ptrdiff_t N) {
  const lapack_region column = {LAPACK_ALL, N, 1};
  return N >= 1 && lapack_holds(arguments[0].array.length, column, arguments[1].integer, 0, arguments[2].integer);
}

#endif
