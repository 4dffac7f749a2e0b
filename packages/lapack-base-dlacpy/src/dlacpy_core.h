#ifndef LAPACK_DLACPY_CORE_H
#define LAPACK_DLACPY_CORE_H

#include "stdlib/lapack/base/shared/matrix.h"

// A copy of the region of A to B. It is passed by address: a struct passed by value is stored in words and loaded in
// wider pieces, and the stalls take longer than a small copy.
typedef struct {
  lapack_region region;
  lapack_view A, B;
} lapack_copy;

// A and B may overlap. Returns 0 or LAPACK_WORK_MEMORY_ERROR, and may turn `copy` into an equivalent one.
int lapack_dlacpy(lapack_copy *copy);

// The side of the square that a transpose moves at once.
enum { DLACPY_TILE = LAPACK_LINE };

// In these, A and B do not overlap.
typedef struct {
  // A.down and B.down are each 1 or -1.
  void (*copy_columns)(const lapack_copy *copy);
  // A.across and B.down are 1, and M and N are at least DLACPY_TILE.
  void (*transpose)(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B);
} lapack_dlacpy_kernels;

#endif
