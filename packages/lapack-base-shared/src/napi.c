// Registers a routine with Node-API, and converts its arguments. No JavaScript runs between the reading of an array
// and the kernel's return, so nothing can detach or shrink it meanwhile.
#include "stdlib/lapack/base/shared/napi.h"
#include "stdlib/lapack/base/shared/simd.h"
#define NAPI_VERSION 6
#include <node_api.h>

static bool read_integer(napi_env env, napi_value value, ptrdiff_t *integer) {
  // Saturates far past any array's length, and far enough below overflow for a few sums.
  const double limit = (double)(PTRDIFF_MAX / 4 + 1);
  double number;
  if (napi_get_value_double(env, value, &number) != napi_ok || number - number != 0) return false;
  number = number > limit ? limit : number < -limit ? -limit : number;
  *integer = (ptrdiff_t)number;
  return (double)*integer == number;
}

static bool read_array(napi_env env, napi_value value, napi_typedarray_type expected, lapack_argument *argument) {
  // Node leaves the type unset for a kind of array that it has no name for.
  napi_typedarray_type type = napi_int8_array;
  size_t length;
  if (napi_get_typedarray_info(env, value, &type, &length, &argument->array.data, NULL, NULL) != napi_ok) return false;
  argument->array.length = (ptrdiff_t)length;
  return type == expected;
}

static bool read_buffer(napi_env env, napi_value value, lapack_argument *argument) {
  size_t bytes;
  if (napi_get_arraybuffer_info(env, value, &argument->array.data, &bytes) != napi_ok) return false;
  argument->array.length = (ptrdiff_t)(bytes / sizeof(double));
  return true;
}

static bool read_argument(napi_env env, napi_value value, char kind, lapack_argument *argument) {
  if (kind == 'i') return read_integer(env, value, &argument->integer);
  if (kind == 'd') return napi_get_value_double(env, value, &argument->number) == napi_ok;
  if (kind == 'B') return read_buffer(env, value, argument);
  return read_array(env, value, kind == 'D' ? napi_float64_array : napi_int32_array, argument);
}

static napi_value call_routine(napi_env env, napi_callback_info info) {
  const lapack_addon *addon = &lapack_this_addon;
  napi_value values[LAPACK_MAX_ARGUMENTS], returned = NULL;
  lapack_argument arguments[LAPACK_MAX_ARGUMENTS];
  size_t count = addon->argument_count;
  if (napi_get_cb_info(env, info, &count, values, NULL, NULL) != napi_ok) return NULL;
  for (size_t i = 0; i < addon->argument_count; i++) {
    if (read_argument(env, values[i], addon->signature[i], &arguments[i])) continue;
    napi_throw_type_error(env, NULL, "LAPACK addon: an argument has the wrong type.");
    return NULL;
  }

  double result;
  const int status = addon->call(arguments, &result);
  if (status == LAPACK_WORK_MEMORY_ERROR) {
    napi_throw_range_error(env, NULL, "LAPACK addon: there is no memory for a temporary array.");
  } else if (status != 0) {
    napi_throw_range_error(env, NULL, "LAPACK addon: an argument is out of range.");
  } else if (addon->returns_number) {
    napi_create_double(env, result, &returned);
  }
  return returned;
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
  return export_function(env, exports, lapack_this_addon.name, call_routine) ? exports : NULL;
}
