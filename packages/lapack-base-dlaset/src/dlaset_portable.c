#include "stdlib/lapack/base/shared/portable.h"
#include "dlaset_kernels.h"
