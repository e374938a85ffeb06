// What the references of Lambert's W and Wright's omega share.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// One of Newton's steps towards w + log |w| = L.
template <class R>
R lambert_step(const R& w, const R& log_x) {
  using std::abs, std::log;
  return w + w / (1 + w) * ((log_x - log(abs(w))) - w);
}

inline Big lambert_root(Big w, const Big& log_x) {
  for (int step = 0; step < 100; ++step) {
    const Big before = std::exchange(w, lambert_step(w, log_x));
    if (!(abs(w - before) > abs(w) * 1e-26)) {
      break;
    }
  }
  return w;
}

inline Big omega_of(const Big& x) {
  if (x < -200 || !(x < 1e308 * Big(4))) {
    return x < 0 ? exp(x) : x;
  }
  return lambert_root(x < 1 ? 1 / (1 + exp(-x)) : x - log(x), x);
}

template <bool kIsLower>
struct LambertBranch {
  // The number nearest to -1/e counts as that. No float lies between the float's and the double's.
  static Big exact(const Big& x) {
    const Big gap = x + exp(Big(-1));
    if (!(gap > 0)) {
      return x == -0.36787944117144233 || x == -0.36787945F ? -1 : NAN;
    }
    if (!(x < 0)) {
      return kIsLower ? x == 0 ? Big(-1) / 0 : NAN : x == 0 ? x : omega_of(log(x));
    }
    const Big p = sqrt(2 * exp(Big(1)) * gap);
    const Big far = kIsLower ? log(-x) - log(-log(-x)) : x * (1 - x);
    return lambert_root(p < 0.7 ? (kIsLower ? -p : p) - 1 : far, log(-x));
  }

  template <class R>
  static R quick(Point<R> p) {
    if (p.x < -0.37 || (kIsLower && p.x > 0)) {
      return NAN;
    }
    if (p.x < -0.35 || !std::isnormal(p.near)) {
      return static_cast<R>(exact(static_cast<double>(p.x)).to_long_double());
    }
    return kIsLower ? lambert_step<R>(p.near, std::log(-p.x))
                    : p.near + p.near / (1 + p.near) * (std::log(p.x / p.near) - p.near);
  }

  template <class T>
  static Landscape landscape() {
    constexpr double kEnd = -0.36787944117144233;
    return {{kEnd, kIsLower ? 0 : 30.0}, {kEnd, -0.3}, {kEnd, -0.3218945, 0x1p-60, 2}, {}};
  }
};

}  // namespace expsum::accuracy::truth
