// Lets EMULATED_MAKER overrule the processor, so that the walks for each kind are tested on any host.
// It is linked with --wrap=lapack_cpu_kind.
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
  return strcmp(maker, "Zen 5") ? LAPACK_CPU_OTHER : LAPACK_CPU_ZEN5;
}
