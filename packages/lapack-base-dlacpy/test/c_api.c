#include "../src/dlacpy_core.h"
#include "check.h"
#include "stdlib/lapack/base/dlacpy.h"

static void past_31_bits(double *huge) {
  double A[3 * 9], B[3 * 9] = {0};
  for (int k = 0; k < 3 * 9; k++) A[k] = k + 1;
  EXPECT(c_dlacpy(LAPACK_COL_MAJOR, 'A', 9, 3, A, 9, huge, INT32_MAX) == 0);
  EXPECT(huge[2 * (ptrdiff_t)INT32_MAX + 8] == 27);
  EXPECT(c_dlacpy_ndarray('A', 9, 3, huge, 1, INT32_MAX, 0, B, 1, 9, 0) == 0 && !memcmp(A, B, sizeof A));
}

// Copies a column, and checks it and the places before and after it. The arrays start in the middle of their room.
static bool copies_column(int count, double *A, int a, double *B, int b) {
  static double next = 0;
  for (int i = -1; i <= count; i++) A[i * a] = ++next, B[i * b] = -1;
  bool exact = c_dlacpy_ndarray('A', count, 1, A, a, 1, 0, B, b, 1, 0) == 0 && B[-b] == -1 && B[count * b] == -1;
  for (int i = 0; i < count; i++) exact = exact && B[i * b] == A[i * a];
  return exact;
}

// Zen 5 takes these in quarters, which may leave a rest. Every other one is walked from its end.
static void through_many_pages(double *huge) {
  enum { ROOM = 1 << 24 };
  double *const first = huge + ROOM, *const second = huge + 3 * ROOM, *const packed = huge + 5 * ROOM;
  for (int count = 4000; count < 4004; count++)
    EXPECT(copies_column(count, first, 515, second, -517) && copies_column(count, first, 515, second, -517));
  for (int count = 2500; count < 2504; count++)
    EXPECT(copies_column(count, first, -1537, packed, 1) && copies_column(count, packed, 2, second, 1539));
}

static bool chains(ptrdiff_t count, double *line, ptrdiff_t from_step, ptrdiff_t to_step) {
  return is_chained(count, (lapack_view){line, from_step, 0}, (lapack_view){line, to_step, 0});
}

static void choice_of_chains(double *huge) {
  const bool zen5 = lapack_cpu_is_zen5();
  double *const elsewhere = huge + 3000 * 3000;
  EXPECT(chains(8000, huge, 515, 1) == zen5 && chains(8000, huge, 515, 1) == zen5);
  EXPECT(chains(4000, huge, 515, 517) == zen5 && !chains(3999, huge, 515, 517));
  EXPECT(!chains(8000, huge, 640, 1) && !chains(8000, huge, 515, 128) && !chains(8000, huge, 511, 1));
  EXPECT(chains(3000, elsewhere, 3000, 1) == zen5);
  // The next row, the same from its diagonal, and the same from its end.
  EXPECT(!chains(3000, elsewhere + 1, 3000, 1) && !chains(2900, elsewhere + 100 * 3001, 3000, 1));
  EXPECT(!chains(3000, elsewhere + 2999 * 3000, -3000, 1));
  EXPECT(!chains(2499, huge, 3000, 1) && chains(2500, huge, 1, 3000) == zen5);
  EXPECT(!chains(3000, elsewhere, 1535, 1));
}

void run_checks(void) {
  const double A[] = {1, 2, 3, 4};
  double B[] = {9, 9, 9, 9};
  EXPECT(c_dlacpy(0, 'A', 2, 2, A, 2, B, 2) == -1);
  EXPECT(c_dlacpy(LAPACK_ROW_MAJOR, 'A', 2, 2, NULL, 2, B, 2) == -5);
  EXPECT(c_dlacpy(LAPACK_ROW_MAJOR, 'A', 1, 2, A, 1, B, 2) == -6);
  EXPECT(c_dlacpy(LAPACK_ROW_MAJOR, 'A', 2, 2, A, 2, NULL, 2) == -7);
  EXPECT(c_dlacpy(LAPACK_COL_MAJOR, 'A', 2, 1, A, 2, B, 1) == -8);
  EXPECT(c_dlacpy_ndarray('A', 2, 2, NULL, 2, 1, 0, B, 2, 1, 0) == -4);
  EXPECT(c_dlacpy_ndarray('A', 2, 2, A, 2, 1, 0, NULL, 2, 1, 0) == -8);
  EXPECT(c_dlacpy_ndarray('A', 2, 2, A, 2, 1, 0, B, 0, 1, 0) == -9);
  EXPECT(c_dlacpy_ndarray('A', 2, 2, A, 2, 1, 0, B, 2, 0, 0) == -10);
  EXPECT(c_dlacpy(LAPACK_ROW_MAJOR, 'A', -1, 2, NULL, 2, NULL, 2) == 0);
  // The temporary for this overlap would be larger than any address space.
  EXPECT(c_dlacpy_ndarray('A', INT32_MAX, INT32_MAX, B, 0, 0, 0, B, 1, 1, 0) == LAPACK_WORK_MEMORY_ERROR);
  EXPECT_VALUES(B, 9, 9, 9, 9);

  EXPECT(c_dlacpy(LAPACK_ROW_MAJOR, 'u', 2, 2, A, 2, B, 2) == 0);
  EXPECT_VALUES(B, 1, 2, 9, 4);
  EXPECT(c_dlacpy(LAPACK_ROW_MAJOR, -7, 2, 2, A, 2, B, 2) == 0);
  EXPECT_VALUES(B, 1, 2, 3, 4);
  with_huge_array(past_31_bits);
  with_huge_array(through_many_pages);
  with_huge_array(choice_of_chains);
}
