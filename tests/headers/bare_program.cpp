// The headers after the macros of <windows.h>, in a program without exceptions.

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <complex>
#include <functional>
#include <limits>
#include <memory>
#include <thread>
#include <vector>

// As <windows.h> has them. Standard libraries for Windows survive these, so ours came first.
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define near
#define far
#define small char

#include <expsum/expsum.h>
#include <expsum/highway-inl.h>

#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>

int main() {
  std::vector<double> values(100'000, 8);
  expsum::parallel(expsum::cbrt, values, values);
  return min(values.front(), values.back()) == 2 ? 0 : 1;
}
