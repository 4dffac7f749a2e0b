#include "stdlib/lapack/base/shared/portable.h"

// Every arm64 processor has NEON, so only LAPACK_SIMD=none runs these kernels there. Their size matters more.
#ifdef __aarch64__
#undef LAPACK_UNROLL
#define LAPACK_UNROLL
#ifndef __clang__
#pragma GCC optimize("Os")
#endif
#endif
#include "dlacpy_kernels.h"
