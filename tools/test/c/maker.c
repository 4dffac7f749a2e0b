// Lets EMULATED_MAKER overrule the processor, so that the walks for each kind are tested on any host.
// It is linked with --wrap for each function.
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

bool __real_lapack_cpu_is_intel(void), __wrap_lapack_cpu_is_intel(void);
bool __real_lapack_cpu_is_zen1(void), __wrap_lapack_cpu_is_zen1(void);
bool __real_lapack_cpu_is_zen2(void), __wrap_lapack_cpu_is_zen2(void);
bool __real_lapack_cpu_is_zen5(void), __wrap_lapack_cpu_is_zen5(void);

static bool emulates(const char *kind, bool real) {
  const char *maker = getenv("EMULATED_MAKER");
  return maker && *maker ? !strcmp(maker, kind) : real;
}

bool __wrap_lapack_cpu_is_intel(void) {
  return emulates("Intel", __real_lapack_cpu_is_intel());
}

bool __wrap_lapack_cpu_is_zen1(void) {
  return emulates("Zen 1", __real_lapack_cpu_is_zen1());
}

bool __wrap_lapack_cpu_is_zen2(void) {
  return emulates("Zen 2", __real_lapack_cpu_is_zen2());
}

bool __wrap_lapack_cpu_is_zen5(void) {
  return emulates("Zen 5", __real_lapack_cpu_is_zen5());
}
