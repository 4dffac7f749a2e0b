// Finds out how A and B overlap, and keeps the copy from writing an element before it has been read.
#include "dlacpy_core.h"
#include <stdlib.h>

// The side of the blocks in which a matrix is transposed in place.
enum { BLOCK = 32 };

static int copy_through_temporary(const lapack_copy *copy) {
  const lapack_region region = copy->region;
  if ((size_t)region.rows > SIZE_MAX / sizeof(double) / (size_t)region.columns) return LAPACK_WORK_MEMORY_ERROR;
  double *memory = malloc((size_t)region.rows * (size_t)region.columns * sizeof *memory);
  if (!memory) return LAPACK_WORK_MEMORY_ERROR;
  const lapack_view temporary = {memory, 1, region.rows};
  lapack_dlacpy_apart(&(lapack_copy){region, copy->A, temporary});
  lapack_dlacpy_apart(&(lapack_copy){region, temporary, copy->B});
  free(memory);
  return 0;
}

// Each block above the diagonal changes places with the one that faces it.
static LAPACK_RARE void transpose_in_place(ptrdiff_t N, lapack_view X) {
  _Alignas(64) double held[BLOCK * BLOCK];
  for (ptrdiff_t j = 0; j < N; j += BLOCK) {
    for (ptrdiff_t i = 0; i <= j; i += BLOCK) {
      const lapack_region block = {LAPACK_ALL, lapack_min(BLOCK, N - i), lapack_min(BLOCK, N - j)};
      const lapack_view above = lapack_block(X, i, j), below = lapack_transposed(lapack_block(X, j, i));
      const lapack_view temporary = {held, 1, block.rows};
      lapack_dlacpy_apart(&(lapack_copy){block, above, temporary});
      if (i < j) lapack_dlacpy_apart(&(lapack_copy){block, below, above});
      lapack_dlacpy_apart(&(lapack_copy){block, temporary, below});
    }
  }
}

// Whether B, whose strides are A's exchanged, is the triangle that faces A's across the diagonal of one matrix. Then no
// write changes what is read. The two either share that diagonal, or each start one step from it.
LAPACK_INLINE bool is_mirror_image(lapack_region region, lapack_view A, lapack_view B) {
  const uintptr_t distance = (uintptr_t)B.origin - (uintptr_t)A.origin;
  const ptrdiff_t step = region.part == LAPACK_UPPER ? A.down - A.across : A.across - A.down;
  const ptrdiff_t side = lapack_max(region.rows, region.columns) + (distance != 0);
  return (distance == 0 || distance == (uintptr_t)step * sizeof(double)) &&
      !lapack_is_tangled((lapack_region){LAPACK_ALL, side, side}, A);
}

LAPACK_INLINE bool ends_before(lapack_region region, lapack_view first, lapack_view second) {
  return (uintptr_t)(first.origin + lapack_reach(region, first.down, first.across)) <
      (uintptr_t)(second.origin - lapack_reach(region, -second.down, -second.across));
}

int lapack_dlacpy_any(lapack_copy *copy) {
  const lapack_region region = copy->region;
  const ptrdiff_t M = region.rows, N = region.columns;
  const lapack_view A = copy->A, B = copy->B;
  const bool equal = (M == 1 || A.down == B.down) && (N == 1 || A.across == B.across);
  const bool exchanged = M > 1 && N > 1 && A.down == B.across && A.across == B.down;
  // Two rows of one matrix share their pages, which the walks for a line that is apart do not expect.
  if (ends_before(region, A, B) || ends_before(region, B, A) || (M > 1 && N > 1 && lies_in_gaps(M, N, A, B)) ||
      (exchanged && region.part != LAPACK_ALL && is_mirror_image(region, A, B)))
    lapack_dlacpy_apart(copy);
  else if (exchanged && region.part == LAPACK_ALL && M == N && A.origin == B.origin && !lapack_is_tangled(region, B))
    transpose_in_place(N, B);
  else if (!equal || lapack_is_tangled(region, B))
    return copy_through_temporary(copy);
  else if (A.origin != B.origin)
    lapack_dlacpy_shift(copy);
  return 0;
}
