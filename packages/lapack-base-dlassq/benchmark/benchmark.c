#include "harness.h"

static bool fortran(const call *c, function dlassq) {
  double scale = NUMBER(4), sumsq = NUMBER(5);
  ((void (*)(const int *, const double *, const int *, double *, double *))dlassq)(
      &INTEGER(0), ARRAY(1), &INTEGER(2), &scale, &sumsq);
  return true;
}

static bool dot(const call *c, function ddot) {
  return dot_with_itself(ddot, INTEGER(0), ARRAY(1), INTEGER(2));
}

const contender contenders[] = {
    {"reference", REFERENCE, "dlassq_", fortran},
    {"openblas", OPENBLAS, "dlassq_", fortran},
    {"c-limit", OPENBLAS, "cblas_ddot", dot},
    {0},
};
