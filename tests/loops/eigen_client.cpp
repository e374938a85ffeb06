// Every function on maps of two odd lengths, so that Eigen takes single values besides packets.

#include <expsum/eigen.hpp>

template <class T>
void each(T* a, T* b, int n, auto step) {
  for (const auto& [start, length] : {std::pair(0, 133), std::pair(133, n - 133)}) {
    Eigen::Map<Eigen::ArrayX<T>> x(a + start, length);
    Eigen::Map<Eigen::ArrayX<T>> y(b + start, length);
    step(x, y);
  }
}

#include "tests/loops/typed_client.h"
