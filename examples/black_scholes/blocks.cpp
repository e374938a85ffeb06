// The formulas on blocks of elements, which hand the library many registers at a time.

#include <algorithm>
#include <expsum/eigen.hpp>

#include "options.h"

namespace math = expsum;
#include "formulas.h"

using Block = Eigen::Array<double, Eigen::Dynamic, 1, 0, 96>;  // Up to 96 elements, on the stack.

namespace {

// Calls action(at) for each block, where at(array) is that block of an array.
void for_each_block(Eigen::Index count, const auto& action) {
  for (Eigen::Index i = 0; i < count; i += 96) {
    action([&](auto* x) { return Block::Map(x + i, std::min<Eigen::Index>(96, count - i)); });
  }
}

}  // namespace

void greeks_in_blocks(const Options& options, double* rows) {
  for_each_block(options.count, [&](auto at) {
    const auto found =
        formulas::greeks<Block>(at(options.strike), at(options.years), at(options.volatility));
    double* row = rows;
    for (const Block* each :
         {&found.price, &found.delta, &found.gamma, &found.vega, &found.theta, &found.rho}) {
      at(row) = *each;
      row += options.count;
    }
  });
}

void volatilities_in_blocks(const Options& options, const double* prices, double* out) {
  using formulas::implied_volatility;
  for_each_block(options.count, [&](auto at) {
    at(out) = implied_volatility<Block>(at(options.strike), at(options.years), at(prices));
  });
}
