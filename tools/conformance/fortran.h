// For a routine's test/fortran.c, which gives its C function the Fortran name and conventions.
#ifndef CONFORMANCE_FORTRAN_H
#define CONFORMANCE_FORTRAN_H

#include "stdlib/lapack/base/shared.h"
#include <stdbool.h>

// Counts a call of `routine`, and stops the program if its status is an error. Returns whether the routine should now
// spoil its result, which the run asks for to show that the test programs would notice.
bool reached(const char *routine, LAPACK_INT status);

#endif
