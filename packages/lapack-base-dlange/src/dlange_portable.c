#include "stdlib/lapack/base/shared/portable.h"
#include "dlange_kernels.h"
