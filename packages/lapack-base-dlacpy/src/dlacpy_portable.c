#include "stdlib/lapack/base/shared/portable.h"
#include "dlacpy_kernels.h"
