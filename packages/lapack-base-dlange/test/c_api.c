#include "check.h"
#include "stdlib/lapack/base/dlange.h"

static void past_31_bits(double *huge) {
  huge[2 * (ptrdiff_t)INT32_MAX + 39] = -5;
  for (const char *letter = "M1IF"; *letter; letter++) {
    double norm = 0;
    EXPECT(c_dlange(LAPACK_COL_MAJOR, *letter, 40, 3, huge, INT32_MAX, &norm) == 0 && norm == 5);
  }
}

void run_checks(void) {
  const double A[] = {1, 2, 3, 4};
  double norm = 9;
  EXPECT(c_dlange(0, 'M', 2, 2, A, 2, &norm) == -1);
  EXPECT(c_dlange(LAPACK_ROW_MAJOR, '2', 2, 2, A, 2, &norm) == -2);
  EXPECT(c_dlange(LAPACK_ROW_MAJOR, 'M', 2, 2, NULL, 2, &norm) == -5);
  EXPECT(c_dlange(LAPACK_ROW_MAJOR, 'M', 2, 2, A, 1, &norm) == -6);
  EXPECT(c_dlange(LAPACK_ROW_MAJOR, 'M', 2, 2, A, 2, NULL) == -7);
  EXPECT(c_dlange_ndarray(0, 2, 2, A, 2, 1, 0, &norm) == -1);
  EXPECT(c_dlange_ndarray('M', 2, 2, NULL, 2, 1, 0, &norm) == -4);
  EXPECT(c_dlange_ndarray('M', 2, 2, A, 2, 1, 0, NULL) == -8);
  EXPECT(norm == 9);
  EXPECT(c_dlange_ndarray('M', 0, 2, NULL, 2, 1, 0, &norm) == 0 && norm == 0);
  with_huge_array(past_31_bits);
}
