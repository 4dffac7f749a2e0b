#ifndef LAPACK_DLACPY_CORE_H
#define LAPACK_DLACPY_CORE_H

#include "stdlib/lapack/base/shared/matrix.h"

// Copies the region of A to B, which may overlap. Returns 0 or LAPACK_WORK_MEMORY_ERROR.
int lapack_dlacpy(lapack_region region, lapack_view A, lapack_view B);

// The side of the square that a transpose moves at once.
enum { DLACPY_TILE = LAPACK_LINE };

// In these, A and B do not overlap.
typedef struct {
  // A.down and B.down are each 1 or -1.
  void (*copy_columns)(lapack_region region, lapack_view A, lapack_view B);
  // A.across and B.down are 1, and M and N are at least DLACPY_TILE.
  void (*transpose)(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B);
} lapack_dlacpy_kernels;

#endif
