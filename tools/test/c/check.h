// Assertions for a package's test/c_api.c, which print TAP.
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

void report(bool passed, const char *text);
void skip(const char *reason);

#define EXPECT(condition) report(condition, #condition)
#define EXPECT_VALUES(array, ...) \
  report(!memcmp(array, (const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__})), \
      #array " is " #__VA_ARGS__)

// Runs a test on an array of zeros that reaches past 2^31, or reports that it was skipped.
void with_huge_array(void (*test)(double *array));

// Each package defines this.
void run_checks(void);

// Runs the calls in a file. Returns how many there were.
int replay(const char *path);

#endif
