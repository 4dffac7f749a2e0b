#include "stdlib/lapack/base/shared/portable.h"
#include "dlassq_kernels.h"
