#include "call.h"
#include "stdlib/lapack/base/dlassq.h"

LAPACK_INT call_routine(const call *c, double *results) {
  if (c->strided)
    return c_dlassq_ndarray(
        INTEGER(0), ARRAY(1), INTEGER(2), INTEGER(3), NUMBER(4), NUMBER(5), ARRAY(6), INTEGER(7), INTEGER(8));
  results[0] = NUMBER(3);
  results[1] = NUMBER(4);
  return c_dlassq(INTEGER(0), ARRAY(1), INTEGER(2), &results[0], &results[1]);
}
