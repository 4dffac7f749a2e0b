#include "harness.h"
#include <string.h>

typedef void fortran_dlaset(
    const char *, const int *, const int *, const double *, const double *, double *, const int *, size_t);

static bool fortran(const call *c, function dlaset) {
  const fortran_matrix A = fortran_matrix_at(c, INTEGER(1), INTEGER(2), 5);
  if (A.usable)
    ((fortran_dlaset *)dlaset)(
        fortran_uplo(FLAG(0), A.transposed), &A.M, &A.N, &NUMBER(3), &NUMBER(4), A.array, &A.leading, 1);
  return A.usable;
}

static bool set_memory(const call *c, function none) {
  if (*fortran_uplo(FLAG(0), false) != 'A') return false;
  memset(ARRAY(5), 0, sizeof(double) * (size_t)INTEGER(1) * (size_t)INTEGER(2));
  return (void)none, true;
}

const contender contenders[] = {
    {"reference", REFERENCE, "dlaset_", fortran},
    {"openblas", OPENBLAS, "dlaset_", fortran},
    {"c-limit", NO_LIBRARY, NULL, set_memory},
    {0},
};
