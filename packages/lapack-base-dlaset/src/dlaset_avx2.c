#include "stdlib/lapack/base/shared/simd.h"
#ifdef LAPACK_X64
#include "stdlib/lapack/base/shared/avx2.h"
#include "dlaset_kernels.h"
#endif
