#include "call.h"
#include <stdlib.h>

static void read_bytes(FILE *file, void *to, size_t size) {
  if (to && fread(to, 1, size, file) == size) return;
  fputs("The file of calls ends early, or memory ran out.\n", stderr);
  exit(1);
}

double read_field(FILE *file) {
  double value;
  read_bytes(file, &value, sizeof value);
  return value;
}

bool read_call(FILE *file, call *c) {
  double strided;
  if (fread(&strided, sizeof strided, 1, file) != 1) return false;
  c->strided = strided != 0;
  c->buffer_count = (int)read_field(file);
  for (int b = 0; b < c->buffer_count; b++) {
    const size_t size = (size_t)read_field(file), padded = (size + 7) / 8 * 8;
    c->buffers[b].size = size;
    if (padded >= c->buffers[b].capacity) {
      free(c->buffers[b].bytes);
      c->buffers[b].bytes = malloc(c->buffers[b].capacity = padded + 1);
    }
    read_bytes(file, c->buffers[b].bytes, padded);
  }
  c->argument_count = (int)read_field(file);
  for (int k = 0; k < c->argument_count; k++) {
    c->arguments[k].buffer = (int)read_field(file);
    const double number = c->arguments[k].number = read_field(file);
    c->arguments[k].integer = number >= INT32_MIN && number <= INT32_MAX ? (LAPACK_INT)number : 0;
  }
  return true;
}

void free_call(call *c) {
  for (int b = 0; b < MAX_ARGUMENTS; b++) free(c->buffers[b].bytes);
}
