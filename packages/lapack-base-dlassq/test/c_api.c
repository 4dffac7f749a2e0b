#include "check.h"
#include "stdlib/lapack/base/dlassq.h"

static void past_31_bits(double *huge) {
  double pair[] = {1, 0};
  huge[(ptrdiff_t)1 << 32] = 3;
  EXPECT(c_dlassq(17, huge, -(1 << 28), &pair[0], &pair[1]) == 0);
  EXPECT(c_dlassq_ndarray(3, huge, INT32_MAX, 2, pair[0], pair[1], huge, INT32_MAX, INT32_MAX) == 0);
  EXPECT(huge[2 * (ptrdiff_t)INT32_MAX] == 18);
}

void run_checks(void) {
  const double X[] = {3, 4};
  double pair[] = {2, 5};
  EXPECT(c_dlassq(2, NULL, 1, &pair[0], &pair[1]) == -2);
  EXPECT(c_dlassq(2, X, 1, NULL, &pair[1]) == -4);
  EXPECT(c_dlassq(2, X, 1, &pair[0], NULL) == -5);
  EXPECT(c_dlassq(2, X, 1, &pair[0], &pair[0]) == -5);
  EXPECT(c_dlassq_ndarray(2, NULL, 1, 0, 1, 0, pair, 1, 0) == -2);
  EXPECT(c_dlassq_ndarray(2, X, 1, 0, 1, 0, NULL, 1, 0) == -7);
  EXPECT(c_dlassq_ndarray(2, X, 1, 0, 1, 0, pair, 0, 0) == -8);
  EXPECT(c_dlassq(0, NULL, 1, &pair[0], &pair[1]) == 0);
  EXPECT_VALUES(pair, 2, 5);

  EXPECT(c_dlassq(2, X, 1, &pair[0], &pair[1]) == 0);
  EXPECT_VALUES(pair, 1, 45);
  with_huge_array(past_31_bits);
}
