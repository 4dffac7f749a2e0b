#ifndef LAPACK_DTEMPLATE_CORE_H
#define LAPACK_DTEMPLATE_CORE_H

#include "stdlib/lapack/base/shared/matrix.h"

void lapack_dtemplate(lapack_region region, lapack_view A);

typedef struct {
  void (*compute)(lapack_region region, lapack_view A);
} lapack_dtemplate_kernels;

#endif
