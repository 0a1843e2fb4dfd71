/* The max-plus kernels as plain C loops. Usage: maxplus KERNEL SIZE; prints nanoseconds a call. */
#include "timing.h"

static int n;
static double *matrix, *vector, *out;

__attribute__((noinline)) static void principal(void) {
  const double *restrict target = vector;
  for (int i = 0; i < n; i++) {
    const double *restrict row = matrix + (size_t)i * n;
    double least = 1e300;
    for (int j = 0; j < n; j++) {
      double difference = target[j] - row[j];
      least = difference < least ? difference : least;
    }
    out[i] = least;
  }
}

__attribute__((noinline)) static void combine(void) {
  double *restrict best = out;
  for (int j = 0; j < n; j++) best[j] = -1e300;
  for (int i = 0; i < n; i++) {
    const double *restrict row = matrix + (size_t)i * n;
    double x = vector[i];
    for (int j = 0; j < n; j++) {
      double sum = x + row[j];
      best[j] = sum > best[j] ? sum : best[j];
    }
  }
}

static double *random_doubles(size_t count) {
  double *values = malloc(count * sizeof *values);
  if (!values) exit(1);
  for (size_t i = 0; i < count; i++) values[i] = drand48();
  return values;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  n = atoi(argv[2]);
  matrix = random_doubles((size_t)n * n);
  vector = random_doubles(n);
  out = random_doubles(n);
  printf("%f\n", nanos_per_call(strcmp(argv[1], "principal") == 0 ? principal : combine));
  return out[0] > 1e301; /* Reading the result keeps the loops alive. */
}
