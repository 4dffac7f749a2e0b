// TODO: what dtemplate computes.
#ifndef STDLIB_LAPACK_BASE_DTEMPLATE_H
#define STDLIB_LAPACK_BASE_DTEMPLATE_H

#include "stdlib/lapack/base/shared.h"

#ifdef __cplusplus
extern "C" {
#endif

// Returns 0, or -i if argument i is bad. On an error nothing is written.
LAPACK_INT c_dtemplate(LAPACK_LAYOUT layout, LAPACK_INT M, LAPACK_INT N, double *A, LAPACK_INT LDA);

// The same, where element (i, j) is A[offsetA + i * strideA1 + j * strideA2].
LAPACK_INT c_dtemplate_ndarray(
    LAPACK_INT M, LAPACK_INT N, double *A, LAPACK_INT strideA1, LAPACK_INT strideA2, LAPACK_INT offsetA);

#ifdef __cplusplus
}
#endif

#endif
