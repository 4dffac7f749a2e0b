#include "check.h"
#include "stdlib/lapack/base/dlaset.h"

static void past_31_bits(double *huge) {
  EXPECT(c_dlaset(LAPACK_COL_MAJOR, 'U', 3, 3, 7, 1, huge, INT32_MAX) == 0);
  EXPECT_VALUES(huge + 2 * (ptrdiff_t)INT32_MAX, 7, 7, 1, 0);
}

void run_checks(void) {
  double A[] = {9, 9, 9, 9};
  EXPECT(c_dlaset(0, 'A', 2, 2, 0, 1, A, 2) == -1);
  EXPECT(c_dlaset(LAPACK_ROW_MAJOR, 'A', 2, 2, 0, 1, NULL, 2) == -7);
  EXPECT(c_dlaset(LAPACK_ROW_MAJOR, 'A', 2, 2, 0, 1, A, 1) == -8);
  EXPECT(c_dlaset_ndarray('A', 2, 2, 0, 1, NULL, 2, 1, 0) == -6);
  EXPECT(c_dlaset_ndarray('A', 2, 2, 0, 1, A, 0, 1, 0) == -7);
  EXPECT(c_dlaset_ndarray('A', 2, 2, 0, 1, A, 2, 0, 0) == -8);
  EXPECT_VALUES(A, 9, 9, 9, 9);
  with_huge_array(past_31_bits);
}
