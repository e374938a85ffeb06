#pragma once

#include <algorithm>

#include "tools/accuracy/truth/softplus.h"

namespace expsum::accuracy::truth {

struct LogSigmoid {
  static constexpr Shape kShape = {.highest = 0};

  static Big exact(const Big& x) { return -Softplus::exact(-x); }

  template <class R>
  static R quick(Point<R> p) {
    return -Softplus::quick(Point<R>{-p.x, -p.near});
  }

  template <class T>
  static Landscape landscape() {
    Landscape mirrored = Softplus::landscape<T>();
    mirrored.tail = {-mirrored.tail.upper, -mirrored.tail.lower};
    std::ranges::transform(mirrored.landmarks, mirrored.landmarks.begin(), std::negate());
    return mirrored;
  }
};

}  // namespace expsum::accuracy::truth
