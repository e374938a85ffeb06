// The landscape of the kernels that are built on the exponential.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// map(z) for the z >= 0 at which the exponential changes its table entry.
template <class T, class Map>
std::vector<double> exp_edges(const Map& map) {
  return sequence(kIsDouble<T> ? 8610 : 1210,
                  [&](double k) { return map((k + 0.5) * std::numbers::ln2 / 8); });
}

template <class T>
std::vector<double> exp_landmarks() {
  using Limits = std::numeric_limits<T>;
  const double smallest = std::log(double{Limits::denorm_min()});
  return {std::log(double{Limits::max()}), std::log(double{Limits::min()}), smallest,
          smallest - std::numbers::ln2};
}

template <class T>
Landscape exp_landscape() {
  return {range<T>({-700, 700}, {-80, 80}), range<T>({-746, -700}, {-104, -80}), exp_landmarks<T>(),
          exp_edges<T>(std::identity())};
}

// From the landscape of a function of e^x.
inline Landscape in_base(Landscape landscape, double base, double reach) {
  const double unit = 1 / std::log(base);
  landscape.typical = {-reach, reach};
  landscape.tail = {landscape.tail.lower * unit, landscape.tail.upper * unit};
  for (std::vector<double>* marks : {&landscape.landmarks, &landscape.edges}) {
    for (double& mark : *marks) {
      mark *= unit;
    }
  }
  return landscape;
}

template <class T>
Landscape power_of(double base, double reach) {
  return in_base(exp_landscape<T>(), base, reach);
}

}  // namespace expsum::accuracy::truth
