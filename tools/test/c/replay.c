// Replays calls, and compares all of their memory and their results with what is expected, bit for bit.
// Each call runs on the heap, then against an unreadable page at either end, which catches a vector load that strays.
#define _DEFAULT_SOURCE
#define _CRT_SECURE_NO_WARNINGS
#include "call.h"
#include "check.h"
#include <stdlib.h>
#ifndef _WIN32
#include <pthread.h>
#include <sys/mman.h>
#endif

typedef struct {
  call before, after;
  int result_count;
  double results[MAX_RESULTS];
} test_case;

typedef enum { ON_HEAP, AFTER_GUARD, BEFORE_GUARD } placement;

#ifdef _WIN32
enum { PLACEMENTS = 1 };
static char *allocate(int buffer, size_t size, placement where) {
  return (void)buffer, (void)where, malloc(size + 1);
}
#else
// A multiple of every page size in use.
enum { PLACEMENTS = 3, GUARD = 1 << 16 };

// Each buffer of a call has its own room between two guards. The rooms are kept, since new pages cost more than a call.
static struct {
  char *start;
  size_t size;
} rooms[MAX_ARGUMENTS];

static char *allocate(int buffer, size_t size, placement where) {
  if (where == ON_HEAP) return malloc(size ? size : 1);
  if (size >= rooms[buffer].size) {
    if (rooms[buffer].start) munmap(rooms[buffer].start - GUARD, rooms[buffer].size + 2 * GUARD);
    const size_t room = (size + GUARD) / GUARD * GUARD;
    char *map = mmap(NULL, room + 2 * GUARD, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (map == MAP_FAILED || mprotect(map + GUARD, room, PROT_READ | PROT_WRITE)) abort();
    rooms[buffer].start = map + GUARD;
    rooms[buffer].size = room;
  }
  return rooms[buffer].start + (where == BEFORE_GUARD ? rooms[buffer].size - size : 0);
}
#endif

static bool passes(const test_case *test, placement where) {
  call c = test->before;
  for (int b = 0; b < c.buffer_count; b++) {
    c.buffers[b].bytes = memcpy(allocate(b, c.buffers[b].size, where), c.buffers[b].bytes, c.buffers[b].size);
  }
  double results[MAX_RESULTS] = {0};
  bool same =
      call_routine(&c, results) == 0 && !memcmp(results, test->results, (size_t)test->result_count * sizeof *results);
  for (int b = 0; b < c.buffer_count; b++) {
    same = same && !memcmp(c.buffers[b].bytes, test->after.buffers[b].bytes, c.buffers[b].size);
    if (where == ON_HEAP) free(c.buffers[b].bytes);
  }
  return same;
}

#ifdef _WIN32
static void race(test_case *test) {
  (void)test, skip("concurrent first calls need POSIX threads");
}
#else
static void *run_in_thread(void *test) {
  return passes(test, ON_HEAP) ? test : NULL;
}

// These are the first calls of the process, so the threads race to choose the instruction set.
static void race(test_case *test) {
  pthread_t threads[4];
  bool passed = true;
  for (int t = 0; t < 4; t++) {
    if (pthread_create(&threads[t], NULL, run_in_thread, test)) abort();
  }
  for (int t = 0; t < 4; t++) {
    void *outcome;
    pthread_join(threads[t], &outcome);
    passed = passed && outcome;
  }
  report(passed, "concurrent first calls");
}
#endif

static void describe(const call *c, int index, int where) {
  printf("# call %d differs in placement %d:", index, where);
  for (int k = 0; k < c->argument_count; k++) printf(c->arguments[k].buffer < 0 ? " %g" : " [at %g]", NUMBER(k));
  putchar('\n');
}

int replay(const char *path) {
  FILE *file = fopen(path, "rb");
  int count = 0, wrong = 0;
  test_case test = {0};
  for (; file && read_call(file, &test.before) && read_call(file, &test.after); count++) {
    test.result_count = (int)read_field(file);
    for (int k = 0; k < test.result_count; k++) test.results[k] = read_field(file);
    if (count == 0) race(&test);
    for (int where = 0; where < PLACEMENTS; where++) {
      if (!passes(&test, (placement)where) && wrong++ < 10) describe(&test.before, count, where);
    }
  }
  free_call(&test.before);
  free_call(&test.after);
  if (file) fclose(file);
  report(wrong == 0, "fixtures and seeded calls give the expected bits");
  return count;
}
