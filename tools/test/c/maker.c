// Lets EMULATED_MAKER overrule the processor, so that each maker's walks are tested on any host.
// It is linked with --wrap=lapack_cpu_is_intel.
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

bool __real_lapack_cpu_is_intel(void);
bool __wrap_lapack_cpu_is_intel(void);

bool __wrap_lapack_cpu_is_intel(void) {
  const bool intel = __real_lapack_cpu_is_intel();
  const char *maker = getenv("EMULATED_MAKER");
  return maker && *maker ? !strcmp(maker, "Intel") : intel;
}
