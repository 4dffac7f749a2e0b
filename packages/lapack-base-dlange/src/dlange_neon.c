#include "stdlib/lapack/base/shared/simd.h"
#ifdef LAPACK_ARM64
#include "stdlib/lapack/base/shared/neon.h"
#include "dlange_kernels.h"
#endif
