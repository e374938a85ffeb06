// Linking expsum::math leaves a target at the standard that it has set.

#include <cmath>

int main() {
  const volatile double x = 0;
  return __cplusplus == 201703L && std::exp(x) == 1 ? 0 : 1;
}
