#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

struct Matern {
  static Space space() { return {{{0, 5}, {0.1, 10}}, {0.75, 2.25}, false, point_of_matern}; }

  static Big exact(double r, double nu) { return matern_correlation(r, nu); }
  static double slack(double /*r*/, double nu) { return slack_of_order(nu); }
};

}  // namespace expsum::accuracy::truth
