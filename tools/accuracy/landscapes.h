// For each function: the ranges that matter, and the edges of its kernel's intervals.
#pragma once

#include <cmath>
#include <functional>
#include <limits>
#include <numbers>

#include "kernels/simd/format.h"
#include "kernels/tables/erf.h"
#include "kernels/tables/erfc.h"
#include "kernels/tables/erfcx.h"
#include "kernels/tables/erfinv.h"
#include "kernels/tables/gelu.h"
#include "kernels/tables/log.h"
#include "kernels/tables/log10.h"
#include "kernels/tables/log2.h"
#include "kernels/tables/normal.h"
#include "tools/accuracy/angles.h"
#include "tools/accuracy/catalog.h"

namespace expsum::accuracy::landscapes {

using kernels::kIsDouble;
using std::numbers::sqrt2;

template <class T, class Value = double>
Value by_type(Value for_double, Value for_float) {
  return kIsDouble<T> ? for_double : for_float;
}

template <class T>
Range range(Range for_double, Range for_float) {
  return by_type<T>(for_double, for_float);
}

// at(0), at(1), ..., at(count - 1)
template <class At>
std::vector<double> sequence(std::size_t count, const At& at) {
  std::vector<double> values(count);
  for (std::size_t i = 0; i < count; ++i) {
    values[i] = at(static_cast<double>(i));
  }
  return values;
}

template <class Table>
std::vector<double> tail_edges() {
  return sequence(std::size(Table::kRows), [](double k) { return (k + 0.5) * Table::kStep; });
}

// map(v) for the v at which an octave grid changes its row.
template <class Table, class Map>
std::vector<double> grid_edges(const Map& map) {
  constexpr double kPerOctave = 1 << Table::kOctaveBits;
  return sequence(std::size(Table::kRows), [&](double row) {
    const double octave = std::exp2(std::floor(row / kPerOctave));
    return map(Table::kFirst * octave * (1 + (std::fmod(row, kPerOctave) + 0.5) / kPerOctave));
  });
}

// Where eight geometric intervals with two to the octave meet.
template <class Table>
std::vector<double> geometric_edges() {
  static_assert(Table::kOctaveBits == 1);
  return sequence(8, [](double j) {
    return (std::exp2(std::floor(j / 2)) * (2 + std::fmod(j, 2)) - 2) / Table::kIndexSlope;
  });
}

// map(z) for the z >= 0 at which the exponential changes its table entry.
template <class T, class Map>
std::vector<double> exp_edges(const Map& map) {
  return sequence(kIsDouble<T> ? 8610 : 1210,
                  [&](double k) { return map((k + 0.5) * std::numbers::ln2 / 8); });
}

// map(1 - |x|) for the x at which the inverses change their polynomial.
template <class T, class Map>
std::vector<double> inverse_edges(const Map& map) {
  if constexpr (kIsDouble<T>) {
    using Table = kernels::ErfinvTable<T>;
    return grid_edges<Table>([&](double v) {
      const double gap = v < 1 ? v : std::exp(-v / Table::kLogScale);
      return map(gap / (1 + std::sqrt(1 - gap)));
    });
  } else {
    return sequence(150, [&](double k) { return map(std::exp2(-k)); });
  }
}

template <class T>
std::vector<double> exp_landmarks() {
  using Limits = std::numeric_limits<T>;
  const double smallest = std::log(double{Limits::denorm_min()});
  return {std::log(double{Limits::max()}), std::log(double{Limits::min()}), smallest,
          smallest - std::numbers::ln2};
}

template <class T>
std::vector<double> deviation_landmarks() {
  return by_type<T, std::vector<double>>({8.29, 37.25, 37.519, 37.616, 38.467, 38.58, 38.6875},
                                         {5.42, 12.875, 12.95, 13.146, 14.17, 14.35, 14.484375});
}

inline constexpr Range kEverything = {-std::numeric_limits<double>::infinity(),
                                      std::numeric_limits<double>::infinity()};

template <class T>
Landscape erf() {
  Landscape landscape{
      range<T>({-6, 6}, {-4, 4}),
      range<T>({4, 6}, {2.5, 4}),
      {1, by_type<T>(5.9215871957945, 3.9192059), kernels::ErfTable<T>::kSaturation},
      {},
      Trend{kEverything, true}};
  if constexpr (kIsDouble<T>) {
    using Table = kernels::ErfTable<T>;
    landscape.edges =
        sequence(std::size(Table::kRows), [](double k) { return (k + 0.5) * Table::kStep; });
  } else {
    landscape.edges = sequence(12, [](double k) { return k / 3; });
  }
  return landscape;
}

template <class T>
Landscape erfc() {
  return {range<T>({-6, 26}, {-4, 9}), range<T>({26, 27.3}, {9, 10.1}),
          by_type<T, std::vector<double>>({5.8636, 26.5, 26.5433, 27.2134, 27.226, 27.375},
                                          {3.8325, 9.125, 9.1945, 10.0198, 10.0542, 10.25}),
          tail_edges<kernels::ErfcTable<T>>(), Trend{kEverything, false}};
}

template <class T>
Landscape gaussian(double variance) {
  const double unit = std::sqrt(variance);
  const auto argument = [&](double z) { return std::sqrt(2 * std::abs(z)) * unit; };
  const Range typical = range<T>({-30, 30}, {-12, 12});
  const Range tail = range<T>({36, 38.7}, {12, 14.5});
  Landscape landscape{{typical.lower * unit, typical.upper * unit},
                      {tail.lower * unit, tail.upper * unit},
                      {kernels::kTiny<T> * unit, by_type<T>(37.5, 13.125) * unit},
                      exp_edges<T>(argument)};
  for (const double z : exp_landmarks<T>()) {
    landscape.landmarks.push_back(argument(z));
  }
  return landscape;
}

template <class T>
Landscape exp() {
  return {range<T>({-700, 700}, {-80, 80}), range<T>({-746, -700}, {-104, -80}), exp_landmarks<T>(),
          exp_edges<T>([](double z) { return z; }), Trend{kEverything, true}};
}

// map(x) for the x near 1 at which a logarithm changes its row.
template <class Table, class Map>
std::vector<double> log_edges(const Map& map) {
  constexpr double kRows = std::size(Table::kRows);
  return sequence(6 * std::size(Table::kRows), [&](double i) {
    return map(std::exp2(std::floor(i / kRows) - 3) *
               (1 + (std::fmod(i, kRows) + 1 - Table::kShift) / kRows));
  });
}

template <class Table>
Landscape logarithm() {
  return {{0.01, 100},
          {0, 4 * double{std::numeric_limits<typename Table::T>::min()}},
          {1, 0.98, 1.04, 1.07},
          log_edges<Table>(std::identity())};
}

template <class T>
Landscape log() {
  Landscape landscape = logarithm<kernels::LogTable<T>>();
  landscape.trend = {{0, INFINITY}, true};
  return landscape;
}

template <class T>
Landscape erfcx() {
  using Table = kernels::ErfcxTable<T>;
  Landscape landscape{range<T>({-6, 26}, {-4, 9}),
                      {26, 1000},
                      {Table::kMirror, Table::kAsymptote, by_type<T>(26.62873571375149, 9.3824141),
                       by_type<T>(2.5356e307, 4.8e37)},
                      {}};
  if constexpr (kIsDouble<T>) {
    landscape.edges = grid_edges<Table>([](double v) { return v - 1; });
  } else {
    landscape.edges = geometric_edges<Table>();
  }
  return landscape;
}

template <class T>
Landscape normal_cdf() {
  return {{-8, 8},
          range<T>({-38.6, -36}, {-14.3, -12}),
          deviation_landmarks<T>(),
          tail_edges<kernels::NormalTable<T>>(),
          Trend{kEverything, true}};
}

template <class T>
Landscape gelu() {
  Landscape landscape = normal_cdf<T>();
  landscape.trend.reset();
  if constexpr (!kIsDouble<T>) {
    landscape.edges = geometric_edges<kernels::GeluTable<T>>();
  }
  return landscape;
}

template <class T>
Landscape normal_logcdf() {
  Landscape landscape = normal_cdf<T>();
  landscape.trend.reset();
  landscape.tail = {-1000, -30};
  landscape.landmarks.push_back(sqrt2 * std::sqrt(double{std::numeric_limits<T>::max()}));
  return landscape;
}

template <class T>
Landscape erfinv() {
  return {{-1, 1},
          {0.9999, 1},
          {1},
          inverse_edges<T>([](double t) { return 1 - t; }),
          Trend{{-1, 1}, true}};
}

template <class T>
Landscape erfcinv() {
  return {{0, 2}, {0, 1e-30}, {0.5, 1, 2}, inverse_edges<T>(std::identity()), Trend{{0, 2}, false}};
}

template <class T>
Landscape normal_quantile() {
  return {{0, 1},
          {0, 1e-30},
          {0.25, 0.5, 1},
          inverse_edges<T>([](double t) { return t / 2; }),
          Trend{{0, 1}, true}};
}

template <class T>
Landscape power_of(double base, double reach) {
  const double unit = 1 / std::log(base);
  Landscape landscape = exp<T>();
  landscape.typical = {-reach, reach};
  landscape.tail = {landscape.tail.lower * unit, landscape.tail.upper * unit};
  for (std::vector<double>* marks : {&landscape.landmarks, &landscape.edges}) {
    for (double& mark : *marks) {
      mark *= unit;
    }
  }
  landscape.trend.reset();
  return landscape;
}

template <class T>
Landscape exp2() {
  return power_of<T>(2, by_type<T>(1000, 120));
}

template <class T>
Landscape exp10() {
  return power_of<T>(10, by_type<T>(300, 35));
}

template <class T>
Landscape expm1() {
  return {{-10, 10},
          {-100, -10},
          {0.0433, 0.13, by_type<T>(36.74, 16.64), exp_landmarks<T>().front()},
          exp_edges<T>(std::identity())};
}

template <class T>
Landscape log2() {
  return logarithm<kernels::Log2Table<T>>();
}

template <class T>
Landscape log10() {
  return logarithm<kernels::Log10Table<T>>();
}

template <class T>
Landscape log1p() {
  return {{-0.9, 10},
          {-1, -0.999},
          {1, 0.015, 0.035, 0.07},
          log_edges<kernels::LogTable<T>>([](double u) { return std::abs(u - 1); })};
}

template <class T>
Landscape cbrt() {
  return {{-1000, 1000}, {0, 4 * double{std::numeric_limits<T>::min()}}, {1, 2, 4}, {}};
}

template <class T>
Landscape sinh() {
  const double overflow = exp_landmarks<T>().front() + std::numbers::ln2;
  return {{-10, 10},
          {overflow - 15, overflow},
          {0.0433, 0.31, overflow},
          exp_edges<T>(std::identity())};
}

template <class T>
Landscape cosh() {
  return sinh<T>();
}

template <class T>
Landscape tanh() {
  return {{-5, 5},
          {5, 25},
          {0.0217, 1.25, by_type<T>(19.0615, 9.0109)},
          by_type<T>(exp_edges<T>([](double z) { return z / 2; }),
                     sequence(31, [](double k) { return k * 0.3125; }))};
}

template <class T>
Landscape asinh() {
  return {{-100, 100},
          {1e15, 1e30},
          {0.035, 0.07, 0.5, 1},
          log_edges<kernels::LogTable<T>>([](double u) { return std::abs(u - 1 / u) / 2; })};
}

template <class T>
Landscape acosh() {
  return {{1, 100}, {1, 1.005}, {1, 1.0006, 1.003}, log_edges<kernels::LogTable<T>>([](double u) {
            return (u + 1 / u) / 2;
          })};
}

template <class T>
Landscape atanh() {
  return {{-1, 1}, {0.9999, 1}, {1, 0.018, 0.035}, log_edges<kernels::LogTable<T>>([](double u) {
            return std::abs(u - 1) / (u + 1);
          })};
}

template <class T>
Landscape sin() {
  constexpr double kPi = std::numbers::pi;
  Landscape landscape{{-100, 100},
                      {1e3, 1e6},
                      {kPi / 8, kPi / 4, kPi / 2, 0.75 * kPi, kPi, 1e22},
                      hardest_angles<T>()};
  for (int k = 0; k < 2000; ++k) {
    landscape.edges.push_back(k * kPi / 8);
  }
  return landscape;
}

template <class T>
Landscape cos() {
  return sin<T>();
}

template <class T>
Landscape tan() {
  return sin<T>();
}

template <class T>
Landscape asin() {
  return {{-1, 1}, {0.9999, 1}, {0.5, 1}, {}};
}

template <class T>
Landscape acos() {
  return asin<T>();
}

template <class T>
Landscape atan() {
  return {{-10, 10}, {1e3, 1e18}, {0.5, 1, 2}, {}};
}

inline Plane pow() { return {{0.01, 100}, {-10, 10}, true}; }
inline Plane atan2() { return {{-10, 10}, {-10, 10}, false}; }
inline Plane hypot() { return {{-100, 100}, {-100, 100}, false}; }

inline std::pair<std::string, std::string> sincos() { return {"sin", "cos"}; }

}  // namespace expsum::accuracy::landscapes
