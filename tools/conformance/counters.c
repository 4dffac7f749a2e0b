// Counts the calls that reach our routines, and reports them when the test program ends.
#include "fortran.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ROUTINES = 256 };

static struct {
  const char *routine;
  long calls;
  bool broken;
} counters[MAX_ROUTINES];

bool reached(const char *routine, LAPACK_INT status) {
  if (status != 0) {
    fprintf(stderr, "%s returned %" LAPACK_IFMT "\n", routine, status);
    abort();
  }
  int k = 0;
  while (counters[k].routine && counters[k].routine != routine) k++;
  if (!counters[k].routine) {
    const char *broken = getenv("CONFORMANCE_BREAK");
    counters[k].routine = routine;
    counters[k].broken = broken && !strcmp(broken, routine);
  }
  counters[k].calls++;
  return counters[k].broken;
}

__attribute__((destructor)) static void report(void) {
  for (int k = 0; counters[k].routine; k++) fprintf(stderr, "reached %s %ld\n", counters[k].routine, counters[k].calls);
  fprintf(stderr, "simd %s\n", lapack_simd_name());
}
