// Registers a routine with Node-API, and reports its errors.
#include "stdlib/lapack/base/shared/napi.h"
#include "stdlib/lapack/base/shared/simd.h"

napi_value lapack_throw(napi_env env, int status) {
  if (status == LAPACK_WRONG_TYPE)
    napi_throw_type_error(env, NULL, "LAPACK addon: an argument has the wrong type.");
  else if (status == LAPACK_WORK_MEMORY_ERROR)
    napi_throw_range_error(env, NULL, "LAPACK addon: there is no memory for a temporary array.");
  else
    napi_throw_range_error(env, NULL, "LAPACK addon: an argument is out of range.");
  return NULL;
}

// simd(cap) applies a cap, and returns the name of the instruction set. The cap comes from JavaScript because
// process.env is not the C environment in a worker, or in Bun.
static napi_value choose_simd(napi_env env, napi_callback_info info) {
  napi_value value, name = NULL;
  size_t count = 1, length;
  char cap[16];
  if (napi_get_cb_info(env, info, &count, &value, NULL, NULL) != napi_ok) return NULL;
  if (napi_get_value_string_utf8(env, value, cap, sizeof cap, &length) == napi_ok) lapack_simd_choose(cap);
  napi_create_string_utf8(env, lapack_simd_name(), NAPI_AUTO_LENGTH, &name);
  return name;
}

static bool export_function(napi_env env, napi_value exports, const char *name, napi_callback callback) {
  napi_value function;
  return napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, NULL, &function) == napi_ok &&
      napi_set_named_property(env, exports, name, function) == napi_ok;
}

NAPI_MODULE_INIT() {
  if (!export_function(env, exports, "simd", choose_simd)) return NULL;
  return export_function(env, exports, lapack_this_addon.name, lapack_this_addon.callback) ? exports : NULL;
}
