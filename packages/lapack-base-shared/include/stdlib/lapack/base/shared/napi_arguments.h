// Internal. Converts the arguments of a call from Node-API. No JavaScript runs between the reading of an array and the
// kernel's return, so nothing can detach or shrink it meanwhile.
#ifndef STDLIB_LAPACK_BASE_SHARED_NAPI_ARGUMENTS_H
#define STDLIB_LAPACK_BASE_SHARED_NAPI_ARGUMENTS_H

#include "stdlib/lapack/base/shared/matrix.h"
#include <math.h>
#define NAPI_VERSION 6
#include <node_api.h>

typedef union {
  ptrdiff_t integer;
  double number;
  struct {
    void *data;
    ptrdiff_t length;
  } array;
} lapack_argument;

// Far past any array's length, and far enough below overflow for a few sums.
#define LAPACK_HUGE (double)(PTRDIFF_MAX / 4 + 1)

// What is not finite becomes a fraction.
static LAPACK_RARE double lapack_saturated(double number) {
  return number - number != 0 ? 0.5 : number > 0 ? LAPACK_HUGE : -LAPACK_HUGE;
}

// Each of the following returns false if the value has the wrong type.

LAPACK_INLINE bool lapack_read_integer(napi_env env, napi_value value, ptrdiff_t *integer) {
  double number;
  if (napi_get_value_double(env, value, &number) != napi_ok) return false;
  if (!(fabs(number) < LAPACK_HUGE)) number = lapack_saturated(number);
  *integer = (ptrdiff_t)number;
  return (double)*integer == number;
}

LAPACK_INLINE bool lapack_read_typed_array(
    napi_env env, napi_value value, napi_typedarray_type expected, lapack_argument *argument) {
  // Node leaves the type unset for a kind of array that it has no name for.
  napi_typedarray_type type = napi_int8_array;
  size_t length;
  if (napi_get_typedarray_info(env, value, &type, &length, &argument->array.data, NULL, NULL) != napi_ok) return false;
  argument->array.length = (ptrdiff_t)length;
  return type == expected;
}

// Node finds an array's type by trying each in turn, which takes a quarter of a small copy's time. The entry has
// checked the type, and memory is safe with the length in bytes. So where the runtime takes any view for a Node buffer,
// as Node does, an array is read as one.
LAPACK_INLINE bool lapack_read_array(
    napi_env env, napi_value value, napi_typedarray_type type, size_t element_size, lapack_argument *argument) {
  bool is_buffer;
  size_t bytes;
  if (napi_is_buffer(env, value, &is_buffer) != napi_ok || !is_buffer ||
      napi_get_buffer_info(env, value, &argument->array.data, &bytes) != napi_ok ||
      (uintptr_t)argument->array.data % element_size != 0)
    return lapack_read_typed_array(env, value, type, argument);
  argument->array.length = (ptrdiff_t)(bytes / element_size);
  return true;
}

LAPACK_INLINE bool lapack_read_array_buffer(napi_env env, napi_value value, lapack_argument *argument) {
  size_t bytes;
  if (napi_get_arraybuffer_info(env, value, &argument->array.data, &bytes) != napi_ok) return false;
  argument->array.length = (ptrdiff_t)(bytes / sizeof(double));
  return true;
}

// `kind` is a letter of a signature: see LAPACK_ADDON.
LAPACK_INLINE bool lapack_read_argument(napi_env env, napi_value value, char kind, lapack_argument *argument) {
  if (kind == 'i') return lapack_read_integer(env, value, &argument->integer);
  if (kind == 'd') return napi_get_value_double(env, value, &argument->number) == napi_ok;
  if (kind == 'B') return lapack_read_array_buffer(env, value, argument);
  if (kind == 'D') return lapack_read_array(env, value, napi_float64_array, sizeof(double), argument);
  return lapack_read_array(env, value, napi_int32_array, sizeof(int32_t), argument);
}

#endif
