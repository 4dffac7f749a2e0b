#include "stdlib/lapack/base/shared/portable.h"
#include "dtemplate_kernels.h"
