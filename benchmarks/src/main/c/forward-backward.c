/* The forward-backward step of fitting as plain C loops, on the batch that ForwardBackwardStep
   uses. Usage: forward-backward step SIZE; prints nanoseconds a batch. */
#include "timing.h"

#include <math.h>

enum { LETTERS = 2, WORDS = 16, LENGTH = 8, PLACES = WORDS * LENGTH };

static int n, word[WORDS][LENGTH];
static double *factors, *transposed, *initial, *terminal, *gradient, *ends;
static double *forward, *backward; /* A vector for each word and each place in it. */
static double total;

static void sum_product(const double *restrict x, const double *restrict m, double *restrict out) {
  for (int j = 0; j < n; j++) out[j] = 0;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) out[j] += x[i] * m[(size_t)i * n + j];
}

static double *at(double *vectors, int w, int place) {
  return vectors + (size_t)(w * (LENGTH + 1) + place) * n;
}

static void propagate(int w) {
  double scale[LENGTH + 1], product = 1, ending = 0;
  memcpy(at(forward, w, 0), initial, n * sizeof(double));
  for (int place = 0; place <= LENGTH; place++) {
    double *restrict v = at(forward, w, place), sum = 0;
    for (int i = 0; i < n; i++) sum += v[i];
    scale[place] = 1 / sum;
    product *= sum;
    for (int i = 0; i < n; i++) v[i] = v[i] * scale[place] + 1e-150;
    if (place < LENGTH)
      sum_product(v, factors + (size_t)word[w][place] * n * n, at(forward, w, place + 1));
  }
  for (int i = 0; i < n; i++) ending += at(forward, w, LENGTH)[i] * terminal[i];
  total += log(product * ending);
  for (int i = 0; i < n; i++) at(backward, w, LENGTH)[i] = terminal[i] / ending;
  for (int place = LENGTH; place > 0; place--) {
    double *restrict v = at(backward, w, place);
    for (int i = 0; i < n; i++) v[i] = v[i] * scale[place] + 1e-150;
    sum_product(v, transposed + (size_t)word[w][place - 1] * n * n, at(backward, w, place - 1));
  }
  for (int i = 0; i < n; i++) {
    ends[i] += at(backward, w, 0)[i] * scale[0];
    ends[n + i] += at(forward, w, LENGTH)[i] / ending;
  }
}

static void differentiate(int letter) {
  const double *before[PLACES], *after[PLACES];
  int count = 0;
  for (int w = 0; w < WORDS; w++)
    for (int place = 0; place < LENGTH; place++)
      if (word[w][place] == letter) {
        before[count] = at(forward, w, place);
        after[count++] = at(backward, w, place + 1);
      }
  for (int i = 0; i < n; i++) {
    double *restrict row = gradient + ((size_t)letter * n + i) * n;
    for (int j = 0; j < n; j++) row[j] = 0;
    for (int slot = 0; slot < count; slot++) {
      const double *restrict y = after[slot];
      double x = before[slot][i];
      for (int j = 0; j < n; j++) row[j] += x * y[j];
    }
  }
}

__attribute__((noinline)) static void step(void) {
  memset(ends, 0, 2 * n * sizeof(double));
  for (int w = 0; w < WORDS; w++) propagate(w);
  for (int letter = 0; letter < LETTERS; letter++) differentiate(letter);
}

static double *filled(size_t count) {
  double *values = malloc(count * sizeof *values);
  if (!values) exit(1);
  while (count--) values[count] = 0.5 + drand48();
  return values;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  n = atoi(argv[2]);
  size_t cells = (size_t)LETTERS * n * n, vectors = (size_t)WORDS * (LENGTH + 1) * n;
  factors = filled(cells), transposed = filled(cells), gradient = filled(cells);
  initial = filled(n), terminal = filled(n), ends = filled(2 * n);
  forward = filled(vectors), backward = filled(vectors);
  for (int place = 0; place < PLACES; place++)
    word[place / LENGTH][place % LENGTH] = drand48() * LETTERS;
  printf("%f\n", nanos_per_call(step));
  return total + gradient[0] + ends[0] < 0; /* Reading the results keeps the loops alive. */
}
