#include <cstdio>
#include <expsum/expsum.hpp>
#include <vector>

int main() {
  std::vector<float> x = {0.5F, 1, 9.472636F};
  std::vector<float> y(x.size());
  expsum::cr::log(x, y);  // the nearest floats; in place and on one value too
  const float e = expsum::cr::exp(1.0F);
  std::printf("%a %a\n", y[2], e);
  return y[2] == 0x1.1fcbcep+1F && e == 0x1.5bf0a8p+1F ? 0 : 1;
}
