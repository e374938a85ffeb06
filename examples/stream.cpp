// The intensities of a Hawkes process, as its events come.

#include <cmath>
#include <cstdio>
#include <expsum/expsum.hpp>

int main() {
  const expsum::ExponentialSum excitation({.weights = {0.8}, .exponents = {-2}});
  expsum::Convolver history(excitation);
  double log_intensities = 0;
  for (const double time : {0.5, 1.0, 1.25, 3.0}) {
    log_intensities += std::log(0.3 + history.read(time));  // Of the events before this one.
    history.add(time, 1);
  }
  std::printf("%g\n", log_intensities);
  return std::abs(history.read(3.5) -
                  0.8 * (std::exp(-6) + std::exp(-5) + std::exp(-4.5) + std::exp(-1))) < 1e-15
             ? 0
             : 1;
}
