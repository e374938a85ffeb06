/* A compiler may put calls of different functions into one vector, or choose between them by lane.
 */
#include <math.h>

#include <expsum/expsum.h>

enum { kLength = 64, kSkipped = 77 };

#define EXPSUM_DEFINE(T, f)                                                  \
  __attribute__((noinline)) void four_##T(T* x) {                            \
    x[0] = erf##f(x[0]);                                                     \
    x[1] = tanh##f(x[1]);                                                    \
    x[2] = erf##f(x[2]);                                                     \
    x[3] = tanh##f(x[3]);                                                    \
  }                                                                          \
  __attribute__((noinline)) void either_##T(T* x, int n) {                   \
    for (int i = 0; i < n; ++i) {                                            \
      x[i] = x[i] > 0 ? erf##f(x[i]) : tanh##f(x[i]);                        \
    }                                                                        \
  }                                                                          \
  __attribute__((noinline)) static int agrees_in_##T(void) {                 \
    T x[kLength];                                                            \
    T y[kLength];                                                            \
    T expected[kLength];                                                     \
    for (int i = 0; i < kLength; ++i) {                                      \
      x[i] = y[i] = (T)(i % 2 == 0 ? i + 1 : -i) / 32;                       \
      (i % 2 == 0 ? expsum_erf##f : expsum_tanh##f)(&x[i], &expected[i], 1); \
    }                                                                        \
    for (int i = 0; i < kLength; i += 4) {                                   \
      four_##T(x + i);                                                       \
    }                                                                        \
    either_##T(y, kLength);                                                  \
    int same = 1;                                                            \
    for (int i = 0; i < kLength; ++i) {                                      \
      same = same && x[i] == expected[i] && y[i] == expected[i];             \
    }                                                                        \
    return same;                                                             \
  }
EXPSUM_DEFINE(double, )
EXPSUM_DEFINE(float, f)

int main(void) {
  if (!__builtin_cpu_supports("avx")) {
    return kSkipped;
  }
  return agrees_in_double() && agrees_in_float() ? 0 : 1;
}
