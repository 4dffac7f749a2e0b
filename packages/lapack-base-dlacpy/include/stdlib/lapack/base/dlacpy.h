// Copies all or a triangle of a matrix.
#ifndef STDLIB_LAPACK_BASE_DLACPY_H
#define STDLIB_LAPACK_BASE_DLACPY_H

#include "stdlib/lapack/base/shared.h"

#ifdef __cplusplus
extern "C" {
#endif

// Copies the M×N matrix A to B: its upper triangle if `uplo` is LAPACK_UPPER_TRIANGLE, 'U' or 'u', its lower one if it
// is LAPACK_LOWER_TRIANGLE, 'L' or 'l', and otherwise all of it. A and B may overlap.
// Returns 0, or -i if argument i is bad, or LAPACK_WORK_MEMORY_ERROR. On an error nothing is written.
LAPACK_INT c_dlacpy(LAPACK_LAYOUT layout, int uplo, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT LDA,
    double *B, LAPACK_INT LDB);

// The same, where element (i, j) of A is A[offsetA + i * strideA1 + j * strideA2], and likewise for B.
LAPACK_INT c_dlacpy_ndarray(int uplo, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT strideA1,
    LAPACK_INT strideA2, LAPACK_INT offsetA, double *B, LAPACK_INT strideB1, LAPACK_INT strideB2, LAPACK_INT offsetB);

#ifdef __cplusplus
}
#endif

#endif
