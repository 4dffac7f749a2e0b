// Sets the off-diagonal part and the diagonal of a matrix.
#ifndef STDLIB_LAPACK_BASE_DLASET_H
#define STDLIB_LAPACK_BASE_DLASET_H

#include "stdlib/lapack/base/shared.h"

#ifdef __cplusplus
extern "C" {
#endif

// Sets the diagonal of the M×N matrix A to beta, and an off-diagonal part to alpha: the upper one if `uplo` is
// LAPACK_UPPER_TRIANGLE, 'U' or 'u', the lower one if it is LAPACK_LOWER_TRIANGLE, 'L' or 'l', and otherwise both.
// Returns 0, or -i if argument i is bad. On an error nothing is written.
LAPACK_INT c_dlaset(
    LAPACK_LAYOUT layout, int uplo, LAPACK_INT M, LAPACK_INT N, double alpha, double beta, double *A, LAPACK_INT LDA);

// The same, where element (i, j) is A[offsetA + i * strideA1 + j * strideA2].
LAPACK_INT c_dlaset_ndarray(int uplo, LAPACK_INT M, LAPACK_INT N, double alpha, double beta, double *A,
    LAPACK_INT strideA1, LAPACK_INT strideA2, LAPACK_INT offsetA);

#ifdef __cplusplus
}
#endif

#endif
