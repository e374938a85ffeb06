// What the distributions' references share. Their arguments are the parameters, and one more.
#pragma once

#include <array>

#include "tools/accuracy/laws.h"
#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

inline constexpr Range kTypicalShapes = {0.5, 30};

template <Family kFamily, bool kIsQuantile>
struct OfLaw {
  static Space space() {
    const Range last = kIsQuantile || kFamily == Family::kBeta ? Range{0, 1}
                       : kFamily == Family::kGamma             ? Range{0, 40}
                                                               : Range{-4, 4};
    const auto draw = [](Random& random) { return point_of_law(kFamily, kIsQuantile, random); };
    if (kFamily == Family::kBeta) {
      return {{kTypicalShapes, kTypicalShapes, last}, {0.75, 4.5, 0.25}, false, draw};
    }
    return {{kTypicalShapes, last}, {4.5, kIsQuantile ? 0.25 : 3}, false, draw};
  }

  static double slack(auto... x) { return slack_of(law(x...)); }

 protected:
  static Law law(double a, double /*last*/) { return {kFamily, a}; }
  static Law law(double a, double b, double /*last*/) { return {kFamily, a, b}; }
  static double last(auto... x) { return std::array<double, sizeof...(x)>{x...}.back(); }
};

template <Family kFamily, Side kSide>
struct LogOfTail : OfLaw<kFamily, false> {
  static Big exact(auto... x) {
    return log_of_tail(LogOfTail::law(x...), kSide, LogOfTail::last(x...));
  }
};

template <Family kFamily, Side kSide>
struct Tail : OfLaw<kFamily, false> {
  static Big exact(auto... x) { return exp(LogOfTail<kFamily, kSide>::exact(x...)); }
};

template <Family kFamily, Side kSide>
struct Quantile : OfLaw<kFamily, true> {
  template <class T>
  static Big exact_near(T near, auto... x) {
    return quantile_near(Quantile::law(x...), kSide, Quantile::last(x...), near);
  }
};

}  // namespace expsum::accuracy::truth
