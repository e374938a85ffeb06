/* Succeeds if the client's results are expsum's and the argument is "same", or if they are not and
 * it is "differs": that shows that a match is no accident. */
#include <expsum/expsum.h>
#include <stdio.h>
#include <string.h>

void client_erf(const double* x, double* y, int n);

enum { kCount = 20000 };

int main(int argc, char** argv) {
  static double x[kCount];
  static double theirs[kCount];
  static double ours[kCount];
  for (int i = 0; i < kCount; ++i) {
    x[i] = 12.0 * i / kCount - 6;
  }
  client_erf(x, theirs, kCount);
  if (argc != 2 || expsum_erf(x, ours, kCount) != EXPSUM_OK) {
    return 2;
  }
  int differences = 0;
  for (int i = 0; i < kCount; ++i) {
    differences += theirs[i] != ours[i];
  }
  printf("%d of %d results differ from expsum's\n", differences, kCount);
  return strcmp(argv[1], differences == 0 ? "same" : "differs") != 0;
}
