#include "harness.h"
#include <stdlib.h>

typedef void fortran_dlaswp(const int *, double *, const int *, const int *, const int *, const int *, const int *);

// For a square matrix whose first rows have pivots.
static bool fortran(const call *c, function dlaswp) {
  static int *pivots;
  const int n = INTEGER(0), rows = INTEGER(6) + 1, one = 1;
  if (!pivots) {
    pivots = malloc(sizeof *pivots * (size_t)rows);
    for (int k = 0; k < rows; k++) pivots[k] = ((const int *)ARRAY(8))[k] + 1;
  }
  ((fortran_dlaswp *)dlaswp)(&n, ARRAY(1), &n, &one, &rows, pivots, &one);
  return true;
}

const contender contenders[] = {
    {"reference", REFERENCE, "dlaswp_", fortran},
    {"openblas", OPENBLAS, "dlaswp_", fortran},
    {0},
};
