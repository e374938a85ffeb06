#pragma once

#include "tools/accuracy/truth/shared/arb.h"

namespace expsum::accuracy::truth {

struct Voigt {
  static Space space() { return {{{-10, 10}, {0.1, 3}, {0.001, 3}}, {0.75, 0.5, 0.125}}; }

  // Under 1e-290 of the profile's peak.
  static double floor(double /*x*/, double sigma, double gamma) {
    return sigma > 0 || gamma > 0 ? 0.2e-290 / std::max(sigma, gamma) : 0;
  }

#ifdef EXPSUM_WITH_ARB
  static Big exact(double x, double sigma, double gamma) {
    if (!(sigma >= 0 && gamma >= 0) || std::isnan(x)) {
      return NAN;
    }
    if (std::isinf(x) || std::isinf(sigma) || std::isinf(gamma)) {
      return 0;
    }
    if (sigma == 0) {
      return x == 0 && gamma == 0 ? INFINITY
                                  : gamma / (Big::pi() * (Big(x) * x + Big(gamma) * gamma));
    }
    const Big area = sigma * sqrt(2 * Big::pi());
    if (gamma == 0) {
      return exp(-Big(x) * x / sigma / sigma / 2) / area;
    }
    // w(z) √π = U(1/2, 1/2, -z²) in the upper half plane, with -z² = (γ - ix)² / (2σ²).
    const Big confluent = by_arb([=](Ball& u, slong bits) {
      Ball square(gamma, -x);
      acb_div(square, square, Ball(sigma), bits);
      acb_sqr(square, square, bits);
      acb_mul_2exp_si(square, square, -1);
      acb_hypgeom_u(u, Ball(0.5), Ball(0.5), square, bits);
    });
    return confluent / sqrt(Big::pi()) / area;
  }
#endif
};

}  // namespace expsum::accuracy::truth
