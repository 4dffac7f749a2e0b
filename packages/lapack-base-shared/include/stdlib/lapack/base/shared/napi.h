// Internal. The glue between Node-API and a routine's core. A routine's addon.c describes it with LAPACK_ADDON.
//
// Reading and checking the arguments takes longer than a small call's work. So all of it is inline, and is compiled for
// the one signature.
#ifndef STDLIB_LAPACK_BASE_SHARED_NAPI_H
#define STDLIB_LAPACK_BASE_SHARED_NAPI_H

#include "stdlib/lapack/base/shared/napi_arguments.h"
#include "stdlib/lapack/base/shared/napi_bounds.h"

enum { LAPACK_MAX_ARGUMENTS = 24, LAPACK_OUT_OF_RANGE = -1, LAPACK_WRONG_TYPE = -2 };

// Checks the bounds and runs the core. Returns 0, LAPACK_OUT_OF_RANGE or LAPACK_WORK_MEMORY_ERROR.
typedef int lapack_addon_call(const lapack_argument *arguments, double *result);

typedef struct {
  const char *name;
  napi_callback callback;
} lapack_addon;

extern const lapack_addon lapack_this_addon;

// Throws the error for a status other than 0, and returns NULL.
LAPACK_RARE napi_value lapack_throw(napi_env env, int status);

LAPACK_INLINE napi_value lapack_call_routine(napi_env env, napi_callback_info info, const char *signature, size_t count,
    bool returns_number, lapack_addon_call *call) {
  napi_value values[LAPACK_MAX_ARGUMENTS], returned = NULL;
  lapack_argument arguments[LAPACK_MAX_ARGUMENTS];
  size_t room = count;
  if (napi_get_cb_info(env, info, &room, values, NULL, NULL) != napi_ok) return NULL;
  LAPACK_UNROLL
  for (size_t i = 0; i < count; i++) {
    if (!lapack_read_argument(env, values[i], signature[i], &arguments[i])) return lapack_throw(env, LAPACK_WRONG_TYPE);
  }
  double result;
  const int status = call(arguments, &result);
  if (status != 0) return lapack_throw(env, status);
  if (returns_number) napi_create_double(env, result, &returned);
  return returned;
}

// The signature has a letter for each argument: i integer, d number, D Float64Array, I Int32Array, B ArrayBuffer of
// doubles. Node-API reads the last faster than a typed array, so that is the way to pass results back.
#define LAPACK_ADDON(name, signature, returns_number, call) \
  static napi_value lapack_callback(napi_env env, napi_callback_info info) { \
    _Static_assert(sizeof signature - 1 <= LAPACK_MAX_ARGUMENTS, "The signature has too many arguments."); \
    return lapack_call_routine(env, info, signature, sizeof signature - 1, returns_number, call); \
  } \
  const lapack_addon lapack_this_addon = {name, lapack_callback}

#endif
