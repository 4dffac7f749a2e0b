// Applies a series of row interchanges to a matrix.
#ifndef STDLIB_LAPACK_BASE_DLASWP_H
#define STDLIB_LAPACK_BASE_DLASWP_H

#include "stdlib/lapack/base/shared.h"

#ifdef __cplusplus
extern "C" {
#endif

// For k from k1 to k2, swaps row k of the N columns of A with row IPIV[k1 + (k - k1) * |incx|]. A negative incx goes
// from k2 down to k1, and 0 does nothing. Rows count from zero. IPIV must not overlap A.
// Returns 0, or -i if argument i is bad. On an error nothing is written.
LAPACK_INT c_dlaswp(LAPACK_LAYOUT layout, LAPACK_INT N, double *A, LAPACK_INT LDA, LAPACK_INT k1, LAPACK_INT k2,
    const LAPACK_INT *IPIV, LAPACK_INT incx);

// The same, where element (i, j) is A[offsetA + i * strideA1 + j * strideA2], the pivot of row k is
// IPIV[offsetIPIV + k * strideIPIV], and a negative inck goes from k2 down to k1.
LAPACK_INT c_dlaswp_ndarray(LAPACK_INT N, double *A, LAPACK_INT strideA1, LAPACK_INT strideA2, LAPACK_INT offsetA,
    LAPACK_INT k1, LAPACK_INT k2, LAPACK_INT inck, const LAPACK_INT *IPIV, LAPACK_INT strideIPIV,
    LAPACK_INT offsetIPIV);

#ifdef __cplusplus
}
#endif

#endif
