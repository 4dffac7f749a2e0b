#include "check.h"
#include "stdlib/lapack/base/dlassq.h"

static void past_31_bits(double *huge) {
  double pair[] = {1, 0};
  huge[(ptrdiff_t)1 << 32] = 3;
  EXPECT(c_dlassq(17, huge, -(1 << 28), &pair[0], &pair[1]) == 0);
  EXPECT(c_dlassq_ndarray(3, huge, INT32_MAX, 2, pair[0], pair[1], huge, INT32_MAX, INT32_MAX) == 0);
  EXPECT(huge[2 * (ptrdiff_t)INT32_MAX] == 18);
}

static bool has_contiguous_bits(int N, const double *X, int stride, const double *packed) {
  double strided[2], contiguous[2];
  return c_dlassq_ndarray(N, X, stride, 0, 1, 0, strided, 1, 0) == 0 &&
      c_dlassq_ndarray(N, packed, 1, 0, 1, 0, contiguous, 1, 0) == 0 && !memcmp(strided, contiguous, sizeof strided);
}

// Zen 3 gathers each block in quarters, and the last may be too short for them. Every other sum starts from its end.
static void through_many_pages(double *huge) {
  enum { STRIDE = 1537, WHOLE = 8192, MOST = WHOLE + 7 };
  static double packed[MOST];
  for (int i = 0; i < MOST; i++) huge[i * STRIDE] = packed[i] = 1 + i / 7.0;
  for (int N = WHOLE; N <= MOST; N++)
    EXPECT(has_contiguous_bits(N, huge, STRIDE, packed) && has_contiguous_bits(N, huge, STRIDE, packed));
  huge[5000 * STRIDE] = packed[5000] = 1e200;
  EXPECT(has_contiguous_bits(MOST, huge, STRIDE, packed) && has_contiguous_bits(MOST, huge, STRIDE, packed));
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
  with_huge_array(through_many_pages);
}
