#include <cstdio>
#include <expsum/expsum.hpp>
#include <vector>

int main() {
  std::vector<double> scores = {0, -40};
  const double total = expsum::logsumexp(scores);  // 4.248354255291589e-18, not 0
  expsum::log_softmax(scores);                     // in place; or from one array into another
  std::printf("%.16g %.16g\n", total, scores[0]);
  return scores[0] == -total ? 0 : 1;
}
