/* Calls VML with 32-bit integers and no MKL loaded. A compiler may leave anything in the upper half
 * of such an argument: zeros in a register, and in the stack slot of the seventh what was there. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>

void vdExpI(int n, const double* a, int inca, double* r, int incr);
void vdPowI(int n, const double* a, int inca, const double* b, int incb, double* r, int incr);
void vdPowx(int n, const double* a, double b, double* r);

static int failures = 0;

static void expect(const char* what, int holds) {
  if (!holds) {
    printf("WRONG: %s\n", what);
    ++failures;
  }
}

static void pow_with_upper_halves(uint64_t upper, int n, const double* a, double* r) {
  typedef void (*Wide)(uint64_t, const double*, uint64_t, const double*, uint64_t, double*,
                       uint64_t);
  void (*volatile symbol)(void) = (void (*)(void))vdPowI;
  ((Wide)symbol)((uint32_t)n, a + 2, (uint32_t)-1, a, 1, r, upper << 32 | 1);
}

int main(void) {
  const double a[3] = {2, 3, 0};
  double r[3] = {-1, -1, -1};
  vdExpI(1, a + 2, -1, r, 1);
  expect("one element at a negative stride", r[0] == 1 && r[1] == -1);
  for (int n = 1; n <= 3; ++n) {
    for (uint64_t upper = 0; upper <= UINT32_MAX; upper = 0x10001 * upper + 1) {
      r[0] = r[1] = r[2] = -1;
      pow_with_upper_halves(upper, n, a, r);
      expect("seven arguments", r[0] == 0 && r[1] == (n > 1 ? 27 : -1) && r[2] == (n > 2 ? 1 : -1));
    }
  }
  vdPowI(2, a + 1, -1, a, 1, r + 1, -1);
  expect("seven arguments from this compiler", r[1] == 9 && r[0] == 8);

  /* As pow in C's Annex F, where MKL takes a root: docs/drop-in.md states the difference. */
  const double edges[2] = {-0.0, -INFINITY};
  vdPowx(2, edges, 0.5, r);
  expect("the power 0.5", r[0] == 0 && !signbit(r[0]) && r[1] == INFINITY);
  vdPowx(2, edges, -0.5, r);
  expect("the power -0.5", r[0] == INFINITY && r[1] == 0 && !signbit(r[1]));
  vdPowx(2, edges, 1.5, r);
  expect("the power 1.5", r[0] == 0 && r[1] == INFINITY);
  return failures != 0;
}
