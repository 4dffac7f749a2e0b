#include "stdlib/lapack/base/shared/simd.h"
#ifdef LAPACK_X64
#include "stdlib/lapack/base/shared/avx512.h"
#include "dlange_kernels.h"
#endif
