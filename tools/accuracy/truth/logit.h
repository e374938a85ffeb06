#pragma once

#include "kernels/tables/log.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Logit {
  static Big exact(const Big& x) { return log(x / (1 - x)); }

  template <class R>
  static R quick(Point<R> p) {
    if (!(0 <= p.x && p.x <= 1)) {
      return NAN;
    }
    return p.x < 0.25 ? std::log(p.x / (1 - p.x)) : std::log1p((2 * p.x - 1) / (1 - p.x));
  }

  template <class T>
  static Landscape landscape() {
    return {{0, 1}, {0.4999, 0.5001}, {0.5, 1}, log_edges<kernels::LogTable<T>>([](double q) {
              return q / (1 + q);
            })};
  }
};

}  // namespace expsum::accuracy::truth
