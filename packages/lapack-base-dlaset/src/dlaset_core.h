#ifndef LAPACK_DLASET_CORE_H
#define LAPACK_DLASET_CORE_H

#include "stdlib/lapack/base/shared/matrix.h"

// Sets the diagonal of the region to beta, and the rest of it to alpha.
void lapack_dlaset(lapack_region region, double alpha, double beta, lapack_view A);

typedef struct {
  void (*fill_columns)(lapack_region region, double value, lapack_view A);
} lapack_dlaset_kernels;

#endif
