// Lets EMULATED_MAKER overrule the processor, so that the walks for each kind are tested on any host.
// It also fixes whether matrices seem to be in the cache. It is linked with --wrap for both functions.
#include "stdlib/lapack/base/shared/simd.h"
#include <stdlib.h>
#include <string.h>

lapack_cpu __real_lapack_cpu_kind(void), __wrap_lapack_cpu_kind(void);

lapack_cpu __wrap_lapack_cpu_kind(void) {
  const lapack_cpu real = __real_lapack_cpu_kind();
  const char *maker = getenv("EMULATED_MAKER");
  if (!maker || !*maker) return real;
  if (!strcmp(maker, "Intel")) return LAPACK_CPU_INTEL;
  if (!strcmp(maker, "Skylake")) return LAPACK_CPU_SKYLAKE;
  if (!strcmp(maker, "Zen 1")) return LAPACK_CPU_ZEN1;
  if (!strcmp(maker, "Zen 2")) return LAPACK_CPU_ZEN2;
  return !strstr(maker, "Zen 5") ? LAPACK_CPU_OTHER : LAPACK_CPU_ZEN5;
}

bool __real_lapack_is_in_memory(const double *, ptrdiff_t), __wrap_lapack_is_in_memory(const double *, ptrdiff_t);

// The real load still happens, so that the sanitizers check its address.
bool __wrap_lapack_is_in_memory(const double *first, ptrdiff_t step) {
  const bool real = __real_lapack_is_in_memory(first, step);
  const char *maker = getenv("EMULATED_MAKER");
  return !maker || !*maker ? real : strstr(maker, "from memory") != NULL;
}
