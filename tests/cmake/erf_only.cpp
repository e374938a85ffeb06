// The smallest use of the library, whose size is checked.

#include <array>
#include <expsum/expsum.hpp>

int main() {
  std::array<double, 1> doubles = {100};
  std::array<float, 1> floats = {100};
  expsum::erf(doubles, doubles);
  expsum::erf(floats, floats);
  return doubles[0] == 1 && floats[0] == 1 && expsum::erf(100) == 1 ? 0 : 1;
}
