// Computes a norm of a matrix.
#ifndef STDLIB_LAPACK_BASE_DLANGE_H
#define STDLIB_LAPACK_BASE_DLANGE_H

#include "stdlib/lapack/base/shared.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes a norm of the M×N matrix A to `out`. `norm` is LAPACK's letter, in either case: 'M' for the largest absolute
// value, '1' or 'O' for the largest column sum, 'I' for the largest row sum, and 'F' or 'E' for the Frobenius norm.
// Returns 0, or -i if argument i is bad. On an error nothing is written.
LAPACK_INT c_dlange(
    LAPACK_LAYOUT layout, int norm, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT LDA, double *out);

// The same, where element (i, j) is A[offsetA + i * strideA1 + j * strideA2].
LAPACK_INT c_dlange_ndarray(int norm, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT strideA1,
    LAPACK_INT strideA2, LAPACK_INT offsetA, double *out);

#ifdef __cplusplus
}
#endif

#endif
