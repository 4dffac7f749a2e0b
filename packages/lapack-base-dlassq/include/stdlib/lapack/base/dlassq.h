// Sums squares without needless overflow or underflow.
#ifndef STDLIB_LAPACK_BASE_DLASSQ_H
#define STDLIB_LAPACK_BASE_DLASSQ_H

#include "stdlib/lapack/base/shared.h"

#ifdef __cplusplus
extern "C" {
#endif

// Updates the pair so that scale² · sumsq grows by the squares of N elements of X. A negative stride starts at the
// far end, as in BLAS.
// Returns 0, or -i if argument i is bad. On an error nothing is written.
LAPACK_INT c_dlassq(LAPACK_INT N, const double *X, LAPACK_INT strideX, double *scale, double *sumsq);

// The same, where element i is X[offsetX + i * strideX]. The new scale goes to out[offsetOut], and the new sumsq to
// out[offsetOut + strideOut].
LAPACK_INT c_dlassq_ndarray(LAPACK_INT N, const double *X, LAPACK_INT strideX, LAPACK_INT offsetX, double scale,
    double sumsq, double *out, LAPACK_INT strideOut, LAPACK_INT offsetOut);

#ifdef __cplusplus
}
#endif

#endif
