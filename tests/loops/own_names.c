/* A file's own choices hold: its feature macro, and its functions by names that C99 leaves free.
 * And lgamma still sets signgam. */
#define _XOPEN_SOURCE 700
#include <math.h>
#include <string.h>

static int sincos(void) { return 1; }
static int exp10(void) { return 2; }
static int sinpi(void) { return 3; }

int main(void) {
  const volatile double x = -0.5;
  if (lgamma(x) < 0 || signgam != -1) { /* NOLINT(concurrency-mt-unsafe) */
    return 1;
  }
  return sincos() + exp10() + sinpi() == (int)strnlen("abcdef", 9) ? 0 : 1;
}
