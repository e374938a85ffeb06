/* A function and a sum from C. */
#include <expsum/expsum.h>
#include <stdio.h>

int main(void) {
  double x[3] = {0, 1, 2};
  double y[3];
  expsum_sum* sum = NULL;
  if (expsum_erf_strided(&x[2], -1, y, 1, 3) != EXPSUM_OK || /* y = erf(2), erf(1), erf(0) */
      expsum_sum_create(EXPSUM_RECIPROCAL, 10, 4.0, /*parameter=*/1.0, &sum) != EXPSUM_OK ||
      expsum_sum_evaluate(sum, x, x, 3) != EXPSUM_OK) {
    fprintf(stderr, "%s\n", expsum_last_error());
    return 1;
  }
  expsum_sum_destroy(sum);

  printf("expsum %s: erf(1) = %.17g, 1/2 = %.17g\n", expsum_version(), y[1], x[1]);
  return y[1] > 0.84270079 && y[1] < 0.8427008 && y[2] == 0 && x[1] > 0.49999999 &&
                 x[1] < 0.50000001
             ? 0
             : 1;
}
