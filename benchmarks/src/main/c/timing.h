/* Times a C baseline as the JMH runs are timed: a warm-up, then the mean of half a second. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static double calls_for(void (*kernel)(void), double nanos) {
  long calls = 0;
  double start = now();
  for (long batch = 1; now() - start < nanos; batch += batch < 4096 ? batch : 0) {
    for (long i = 0; i < batch; i++) {
      kernel();
      __asm__ volatile("" ::: "memory");
    }
    calls += batch;
  }
  return (now() - start) / calls;
}

static double nanos_per_call(void (*kernel)(void)) {
  calls_for(kernel, 2e8);
  return calls_for(kernel, 5e8);
}
