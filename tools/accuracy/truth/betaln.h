#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

struct Betaln {
  static Space space() {
    return {{kTypicalShapes, kTypicalShapes}, {0.75, 4.5}, false, point_of_log_beta};
  }

  static Big exact(double a, double b) { return log_of_beta(a, b); }
  static double floor(double /*a*/, double /*b*/) { return 1; }
  static double slack(double a, double b) { return slack_of({Family::kBeta, a, b}); }
};

}  // namespace expsum::accuracy::truth
