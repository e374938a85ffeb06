/* A driven pendulum with a sticky bearing, for a million steps. It is chaotic, so one other bit
 * gives another path. It prints a hash of the path with the portable header, and with the
 * platform's libm. Compile it with -ffp-contract=off, since its own arithmetic must round alike
 * too. */

#include <expsum_portable.h>

#ifdef __wasm__ /* The host provides these. */
int puts(const char* line);
double sin(double x), cos(double x), exp(double x);
#else
#include <math.h>
#include <stdio.h>
#endif

typedef double (*Function)(double);

static uint64_t hash_of_path(Function sine, Function cosine, Function exponential) {
  const double step = 0.01;
  double angle = 0.2;
  double speed = 0;
  uint64_t hash = 0;
  for (int k = 0; k < 1000000; ++k) {
    const double friction = 0.5 + 0.02 * exponential(-speed * speed);
    speed += step * (1.2 * cosine(k * step * 2 / 3) - sine(angle) - friction * speed);
    angle += step * speed;
    hash = (hash ^ (uint64_t)(int64_t)(angle * 1e15)) * 0x100000001B3U;
  }
  return hash;
}

/* Replaces the first 16 letters. */
static void print_hash(uint64_t hash, char* line) {
  for (int digit = 0; digit < 16; ++digit) {
    line[digit] = "0123456789abcdef"[hash >> (60 - 4 * digit) & 15];
  }
  puts(line);
}

int main(void) {
  static char ours[] = "................ with expsum_portable.h";
  static char theirs[] = "................ with libm";
  print_hash(hash_of_path(expsum_portable_sin, expsum_portable_cos, expsum_portable_exp), ours);
  print_hash(hash_of_path(sin, cos, exp), theirs);
  return 0;
}
