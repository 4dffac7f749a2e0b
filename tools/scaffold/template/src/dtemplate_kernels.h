// The kernels, written once over the vector operations and compiled for each instruction set.
#include "dtemplate_core.h"

// TODO: the mathematics.
static VEC_TARGET void compute(lapack_region region, lapack_view A) {
  (void)region, (void)A;
}

const lapack_dtemplate_kernels VEC_NAME(lapack_dtemplate_kernels) = {compute};
