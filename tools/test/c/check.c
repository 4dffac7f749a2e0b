// The test program: `tests FILE` runs the calls in FILE and the package's own checks, and `tests --simd` names the
// instruction set that it would use.
#define _DEFAULT_SOURCE
#include "check.h"
#include "stdlib/lapack/base/shared.h"
#include <stdio.h>
#ifndef _WIN32
#include <sys/mman.h>
#endif

static int failures;

void report(bool passed, const char *text) {
  printf("%s - %s\n", passed ? "ok" : "not ok", text);
  failures += !passed;
}

void skip(const char *reason) {
  printf("ok %s # SKIP\n", reason);
}

void with_huge_array(void (*test)(double *array)) {
#if !defined(_WIN32) && SIZE_MAX > UINT32_MAX
  const size_t size = (((size_t)1 << 32) + 4096) * sizeof(double);
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory != MAP_FAILED) {
    test(memory);
    munmap(memory, size);
    return;
  }
#endif
  (void)test;
  skip("this machine cannot reserve 32 GiB");
}

int main(int count, char **words) {
  if (count != 2) return 2;
  if (!strcmp(words[1], "--simd")) return puts(lapack_simd_name()) < 0;
#ifdef REPLAY_CALLS
  report(replay(words[1]) > 0, "there were calls to replay");
#endif
  run_checks();
  return failures > 0;
}
