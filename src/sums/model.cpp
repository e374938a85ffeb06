#include "src/sums/model.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace expsum::detail {

Order OrderRules::checked(Order order) const {
  if (order.terms < terms_step || order.terms > kernels::kMostTerms ||
      order.terms % terms_step != 0) {
    refuse(name, "terms", terms_step == 2 ? "even and from 2 to 64" : "from 1 to 64", order.terms);
  }
  if (std::isnan(order.rho) || order.rho <= rho_above || order.rho > kLargestRho) {
    refuse(name, "rho", "above " + text(rho_above) + " and at most " + text(kLargestRho),
           order.rho);
  }
  return order;
}

ModelPointer OrderRules::cheapest(Tolerance tolerance, const Maker& make) const {
  check_positive(name, "tolerance", tolerance.error);
  if (is_second(name, "kind", tolerance.kind) && !takes_relative) {
    refuse(name, "the tolerance must be absolute, since this sum has no uniform relative bound");
  }
  return rounding_to_nearest([&] { return search(tolerance, make); });
}

ModelPointer OrderRules::search(Tolerance tolerance, const Maker& make) const {
  // Time depends on the number of terms alone. A larger rho than these would save few of them, and
  // leave intervals too short for terms() to be of use. With 12 terms only rounding is left.
  constexpr int kEnoughTerms = 12;
  constexpr double kMargin = 1.001;  // For the higher orders, and the rounding of the bounds.
  static_assert(kMargin > 1 + 2 * kHigherOrders);
  Wide least = std::numeric_limits<double>::infinity();
  for (int terms = terms_step; terms <= kEnoughTerms; terms += terms_step) {
    for (const double rho : {3, 4, 6, 8, 12, 16}) {
      ModelPointer model = make({terms, rho});
      const Wide bound = model->uniform_bound(tolerance.kind) * kMargin;
      if (bound <= tolerance.error) {
        return model;
      }
      least = std::min(least, bound);
    }
  }
  refuse(name, "tolerance",
         "at least " + text(rounded_up(static_cast<double>(least))) +
             ", which the rounding of doubles allows",
         tolerance.error);
}

}  // namespace expsum::detail
