#include "harness.h"

// TODO: Reference LAPACK, OpenBLAS and the limit.
const contender contenders[] = {{0}};
