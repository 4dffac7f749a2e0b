#include "harness.h"
#include <stdlib.h>

typedef void fortran_dlaswp(const int *, double *, const int *, const int *, const int *, const int *, const int *);

// For a square matrix in which every row has a pivot.
static bool fortran(const call *c, function dlaswp) {
  static int *pivots;
  const int n = INTEGER(0), one = 1;
  if (!pivots) {
    pivots = malloc(sizeof *pivots * (size_t)n);
    for (int k = 0; k < n; k++) pivots[k] = ((const int *)ARRAY(8))[k] + 1;
  }
  ((fortran_dlaswp *)dlaswp)(&n, ARRAY(1), &n, &one, &n, pivots, &one);
  return true;
}

const contender contenders[] = {
    {"reference", REFERENCE, "dlaswp_", fortran},
    {"openblas", OPENBLAS, "dlaswp_", fortran},
    {0},
};
