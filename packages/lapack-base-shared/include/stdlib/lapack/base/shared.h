// The types and constants of the C API.
#ifndef STDLIB_LAPACK_BASE_SHARED_H
#define STDLIB_LAPACK_BASE_SHARED_H

#include <inttypes.h>
#include <stddef.h>
#include <stdint.h>

// A size, stride or offset, and its printf conversion. Define LAPACK_ILP64 in every file or in none.
#ifndef LAPACK_INT
#ifdef LAPACK_ILP64
#define LAPACK_INT int64_t
#else
#define LAPACK_INT int32_t
#endif
#endif

#ifndef LAPACK_IFMT
#ifdef LAPACK_ILP64
#define LAPACK_IFMT PRId64
#else
#define LAPACK_IFMT PRId32
#endif
#endif

// Programs written for stdlib may wrap a function's name in this.
#ifndef API_SUFFIX
#define API_SUFFIX(name) name
#endif

// The constants are macros spelled as in lapacke.h, so that either header may come first. Their types are therefore
// plain integers: C++ would not convert a macro to an enum.
typedef int LAPACK_LAYOUT;
#define LAPACK_ROW_MAJOR 101
#define LAPACK_COL_MAJOR 102

typedef int LAPACK_UPLO;
#define LAPACK_UPPER_TRIANGLE 121
#define LAPACK_LOWER_TRIANGLE 122

// The result of a call that could not allocate a temporary.
#define LAPACK_WORK_MEMORY_ERROR -1010

#ifdef __cplusplus
extern "C" {
#endif

// The instruction set in use: "none", "avx2", "avx512" or "neon". It is the widest that the processor has, unless the
// environment variable LAPACK_SIMD names a narrower one. Intel's Skylake servers use AVX-512 only if it is named.
const char *lapack_simd_name(void);

#ifdef __cplusplus
}
#endif

#endif
