#include "check.h"
#include "stdlib/lapack/base/dlaswp.h"

static void past_31_bits(double *huge) {
  const LAPACK_INT IPIV[] = {2};
  huge[19] = 5;
  EXPECT(c_dlaswp(LAPACK_ROW_MAJOR, 20, huge, INT32_MAX, 0, 0, IPIV, 1) == 0);
  EXPECT(huge[19] == 0 && huge[2 * (ptrdiff_t)INT32_MAX + 19] == 5);
}

void run_checks(void) {
  double A[] = {1, 2, 3, 4};
  const LAPACK_INT good[] = {1, 1}, negative[] = {1, -1}, beyond[] = {1, 2};
  EXPECT(c_dlaswp(0, 2, A, 2, 0, 1, good, 1) == -1);
  EXPECT(c_dlaswp(LAPACK_ROW_MAJOR, 2, NULL, 2, 0, 1, good, 1) == -3);
  EXPECT(c_dlaswp(LAPACK_ROW_MAJOR, 2, A, 1, 0, 1, good, 1) == -4);
  EXPECT(c_dlaswp(LAPACK_COL_MAJOR, 2, A, 1, 0, 1, good, 1) == -4);
  EXPECT(c_dlaswp(LAPACK_ROW_MAJOR, 2, A, 2, -1, 1, good, 1) == -5);
  EXPECT(c_dlaswp(LAPACK_ROW_MAJOR, 2, A, 2, 0, 1, NULL, 1) == -7);
  EXPECT(c_dlaswp(LAPACK_ROW_MAJOR, 2, A, 2, 0, 1, negative, 1) == -7);
  EXPECT(c_dlaswp(LAPACK_COL_MAJOR, 2, A, 2, 0, 1, beyond, 1) == -7);
  EXPECT(c_dlaswp_ndarray(2, NULL, 2, 1, 0, 0, 1, 1, good, 1, 0) == -2);
  EXPECT(c_dlaswp_ndarray(2, A, 0, 1, 0, 0, 0, 1, good, 1, 0) == -3);
  EXPECT(c_dlaswp_ndarray(2, A, 2, 0, 0, 0, 1, 1, good, 1, 0) == -4);
  EXPECT(c_dlaswp_ndarray(2, A, 2, 1, 0, -1, 1, 1, good, 1, 0) == -6);
  EXPECT(c_dlaswp_ndarray(2, A, 2, 1, 0, 0, 1, 1, NULL, 1, 0) == -9);
  EXPECT(c_dlaswp_ndarray(2, A, 2, 1, 0, 0, 1, 1, negative, 1, 0) == -9);
  EXPECT_VALUES(A, 1, 2, 3, 4);
  with_huge_array(past_31_bits);
}
