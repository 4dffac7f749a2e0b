// Times a call by our routine and by its peers in turn, as timing.ts does, and prints nanoseconds per call.
//
//   benchmark                           names the instruction set
//   benchmark REFERENCE OPENBLAS        describes the libraries at these paths, which may be empty
//   benchmark REFERENCE OPENBLAS CALL   times the call in this file
#include "harness.h"
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_CONTENDERS = 8, ROUNDS = 31 };

typedef struct {
  const contender *who;
  function symbol;
  long times;
  double samples[ROUNDS];
} entry;

static void *libraries[3];

static function find(library source, const char *name) {
  return libraries[source] ? (function)dlsym(libraries[source], name) : NULL;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

static double take_turn(const entry *e, const call *c) {
  const double start = now();
  for (long i = 0; i < e->times; i++) e->who->run(c, e->symbol);
  return (now() - start) / (double)e->times;
}

static bool run_ours(const call *c, function symbol) {
  double results[MAX_RESULTS];
  if (call_routine(c, results) != 0) abort();
  return (void)symbol, true;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int describe(void) {
  int version[3];
  if (libraries[REFERENCE]) {
    ((void (*)(int *, int *, int *))find(REFERENCE, "ilaver_"))(version, version + 1, version + 2);
    printf("Reference LAPACK %d.%d.%d\n", version[0], version[1], version[2]);
  }
  if (libraries[OPENBLAS]) {
    const char *config = ((char *(*)(void))find(OPENBLAS, "openblas_get_config"))();
    const char *core = ((char *(*)(void))find(OPENBLAS, "openblas_get_corename"))();
    printf("OpenBLAS %.*s with its %s kernels, on one thread\n", (int)strcspn(config + 9, " "), config + 9, core);
  }
  return 0;
}

int main(int count, char **words) {
  if (count < 3) return puts(lapack_simd_name()) < 0;
  for (int k = REFERENCE; k <= OPENBLAS; k++) libraries[k] = *words[k] ? dlopen(words[k], RTLD_NOW | RTLD_LOCAL) : NULL;
  if (count == 3) return describe();

  call c = {0};
  FILE *file = fopen(words[3], "rb");
  if (!file || !read_call(file, &c)) return 1;
  static const contender ours = {"c", NO_LIBRARY, NULL, run_ours};
  entry entries[MAX_CONTENDERS] = {{.who = &ours}};
  int used = 1;
  for (const contender *who = contenders; who->name && c.strided; who++) {
    const function symbol = find(who->source, who->symbol);
    if (!strcmp(who->name, entries[used - 1].who->name) || (who->source && !symbol) || !who->run(&c, symbol)) continue;
    entries[used++] = (entry){.who = who, .symbol = symbol};
  }

  for (entry *e = entries; e < entries + used; e++) {
    for (e->times = 1; take_turn(e, &c) * (double)e->times < 2e6;) e->times *= 2;
  }
  const double start = now();
  int rounds = 0;
  for (; rounds < ROUNDS && (rounds < 7 || now() - start < 3e9); rounds++) {
    for (int k = 0; k < used; k++) {
      entry *e = entries + (rounds % 2 ? used - 1 - k : k);
      take_turn(e, &c);
      e->samples[rounds] = take_turn(e, &c);
    }
  }
  for (entry *e = entries; e < entries + used; e++) {
    qsort(e->samples, (size_t)rounds, sizeof(double), ascending);
    printf("%s %.1f\n", e->who->name, e->samples[rounds / 2]);
  }
  return 0;
}
