#include "stdlib/lapack/base/shared/portable.h"
#include "dlaswp_kernels.h"
