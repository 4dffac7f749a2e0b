#include "call.h"
#include "stdlib/lapack/base/dlaset.h"

LAPACK_INT call_routine(const call *c, double *results) {
  (void)results;
  if (c->strided) return c_dlaset_ndarray(FLAG(0), INTEGER(1), INTEGER(2), NUMBER(3), NUMBER(4), STRIDED(5));
  return c_dlaset(FLAG(0), FLAG(1), INTEGER(2), INTEGER(3), NUMBER(4), NUMBER(5), ARRAY(6), INTEGER(7));
}
