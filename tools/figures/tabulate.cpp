// Prints x, error, truncation bound, error bound and true value for one of the sums, as the paper's
// figures need them. The error is that of the library's result against MPFR.

#include <cstdio>
#include <expsum/sums.hpp>
#include <stdexcept>
#include <string>

#include "tools/accuracy/truth/gaussian.h"

namespace {

using expsum::accuracy::Big;

struct Subject {
  expsum::PiecewiseSum sum;
  Big (*truth)(const Big&);
};

Subject make_subject(const std::string& name, expsum::Order order) {
  using namespace expsum;
  if (name == "reciprocal") {
    return {ReciprocalSum(order), [](const Big& x) { return 1 / (1 + x); }};
  }
  if (name == "log" || name == "log-reduced") {
    return {LogSum(order, name == "log" ? LogSum::Form::kDirect : LogSum::Form::kReduced),
            [](const Big& x) { return log(x); }};
  }
  if (name == "gaussian") {
    return {GaussianSum(order),
            [](const Big& x) { return accuracy::truth::Gaussian::exact(x, 1); }};
  }
  if (name == "erf" || name == "erf-equal-parts") {
    return {ErfSum(order, name == "erf" ? ErfSum::Form::kFixedGrid : ErfSum::Form::kEqualParts),
            [](const Big& x) { return erf(x); }};
  }
  throw std::invalid_argument("there is no sum named " + name);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 6) {
      throw std::invalid_argument("five arguments are needed");
    }
    const auto [sum, truth] = make_subject(argv[1], {std::stoi(argv[2]), std::stod(argv[3])});
    const double lower = std::stod(argv[4]);
    const double upper = std::stod(argv[5]);
    constexpr int kPoints = 3000;
    for (int i = 0; i < kPoints; ++i) {
      const double x = lower + (upper - lower) * i / kPoints;
      const Big value = truth(x);
      std::printf("%.17g %.6g %.6g %.6g %.6g\n", x, abs(value - sum(x)).to_double(),
                  sum.truncation_bound(x), sum.error_bound(x), value.to_double());
    }
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr,
                 "expsum_tabulate: %s\nusage: expsum_tabulate "
                 "reciprocal|log|log-reduced|gaussian|erf|erf-equal-parts TERMS RHO LO HI\n",
                 error.what());
    return 2;
  }
}
