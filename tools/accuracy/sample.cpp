#include "tools/accuracy/sample.h"

#include <algorithm>
#include <limits>
#include <numbers>

#include "kernels/simd/format.h"

namespace expsum::accuracy {
namespace {

template <class T>
constexpr int kLowestExponent =
    std::numeric_limits<T>::min_exponent - std::numeric_limits<T>::digits;

template <class T>
T narrow(double x) {
  return static_cast<T>(std::clamp<double>(x, -kernels::kLargest<T>, kernels::kLargest<T>));
}

}  // namespace

template <class T>
std::vector<T> uniform_inputs(Range range, std::size_t count, Random& random) {
  std::vector<T> inputs(count);
  std::generate(inputs.begin(), inputs.end(), [&] { return narrow<T>(random.uniform(range)); });
  return inputs;
}

template <class T>
std::vector<T> normal_inputs(double deviation, std::size_t count, Random& random) {
  std::vector<T> inputs(count);
  for (T& x : inputs) {  // Box and Muller's method.
    const double radius = std::sqrt(-2 * std::log(1 - random.uniform({0, 1})));
    x = narrow<T>(deviation * radius * std::cos(random.uniform({0, std::numbers::pi})));
  }
  return inputs;
}

template <class T>
std::vector<T> special_inputs() {
  using Limits = std::numeric_limits<T>;
  std::vector<T> inputs;
  for (const T x :
       {T{0}, Limits::denorm_min(), Limits::min() - Limits::denorm_min(), Limits::min(), T{0.5},
        T{1}, T{2}, T{1e30}, Limits::max(), Limits::infinity(), Limits::quiet_NaN()}) {
    inputs.insert(inputs.end(), {x, -x});
  }
  return inputs;
}

template <class T>
std::vector<T> structured_inputs(const Landscape& landscape, Random& random) {
  std::vector<double> marks = landscape.edges;
  for (const double landmark : landscape.landmarks) {
    marks.push_back(std::abs(landmark));
  }
  for (int exponent = kLowestExponent<T>; exponent < std::numeric_limits<T>::max_exponent;
       ++exponent) {
    marks.push_back(std::ldexp(1.0, exponent));
  }
  marks.push_back(kernels::kLargest<T>);
  std::sort(marks.begin(), marks.end());

  std::vector<T> inputs = special_inputs<T>();
  const auto add = [&](T x) { inputs.insert(inputs.end(), {x, -x}); };
  for (std::size_t i = 0; i + 1 < marks.size(); ++i) {
    T below = narrow<T>(marks[i]);
    T above = below;
    add(below);
    for (int step = 0; step < 2; ++step) {
      add(below = std::nextafter(below, T{0}));
      add(above = std::nextafter(above, kernels::kLargest<T>));
      add(narrow<T>(random.uniform({marks[i], marks[i + 1]})));
    }
  }
  return inputs;
}

template <class T>
std::vector<T> random_inputs(const Landscape& landscape, std::size_t count, Random& random) {
  using Limits = std::numeric_limits<T>;
  const auto draw = [&]() -> double {
    switch (random.below(10)) {
      case 0:
        return random.scattered(kLowestExponent<T>, Limits::max_exponent);
      case 1:
      case 2:
        return landscape.typical.upper * random.scattered(-16, 0);
      case 3:
        return random.uniform(landscape.tail);
      case 4: {
        const int which = random.below(static_cast<int>(landscape.landmarks.size()));
        const double sign = random.below(2) == 0 ? 1 : -1;
        return sign * landscape.landmarks[static_cast<std::size_t>(which)] *
               (1 + random.scattered(-Limits::digits, -1));
      }
      default:
        return random.uniform(landscape.typical);
    }
  };
  std::vector<T> inputs(count);
  std::generate(inputs.begin(), inputs.end(), [&] { return narrow<T>(draw()); });
  return inputs;
}

template <class T>
std::vector<T> special_points(std::size_t arguments) {
  std::vector<T> values = special_inputs<T>();
  const T odd = 2 / std::numeric_limits<T>::epsilon() - 1;
  for (const T x : {T{3}, T{2.5}, odd, odd / 2, odd + 1, std::nextafter(T{1}, T{0}),
                    std::nextafter(T{1}, T{2})}) {
    values.insert(values.end(), {x, -x});
  }
  const std::size_t count = values.size() * values.size();
  std::vector<T> points(arguments * count);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t row = i / values.size();
    points[i] = values[row];
    for (std::size_t k = 1; k < arguments; ++k) {
      points[k * count + i] = values[(i + (k - 1) * row) % values.size()];
    }
  }
  return points;
}

template <class T>
std::vector<T> random_points(const Space& space, std::size_t count, Random& random) {
  using Limits = std::numeric_limits<T>;
  const auto anywhere = [&] { return random.scattered(kLowestExponent<T>, Limits::max_exponent); };
  const auto near_one = [&] { return 1 + random.scattered(-Limits::digits, -1); };
  const auto first = [&] {
    const int kind = random.below(4);
    return narrow<T>(kind == 0   ? anywhere()
                     : kind == 1 ? near_one()
                                 : random.uniform(space.typical[0]));
  };
  const auto exponent_for = [&](double x) {
    const double unit = std::abs(x) == 1 || x == 0 ? 1 : 1 / std::log2(std::abs(x));
    switch (random.below(4)) {
      case 0:
        return Limits::max_exponent * near_one() * unit;
      case 1:
        return random.uniform({kLowestExponent<T> - 2, Limits::min_exponent + 2}) * unit;
      case 2:
        return std::rint(random.uniform({-1, 1}) * Limits::max_exponent * unit);
      default:
        return random.uniform({-1, 1}) * Limits::max_exponent * unit;
    }
  };
  const auto next = [&](double x, Range typical) {
    switch (random.below(6)) {
      case 0:
        return anywhere();
      case 1:
      case 2:
        return random.uniform(typical);
      case 3:
        return space.is_power ? exponent_for(x)
                              : x * random.scattered(-2 * Limits::digits, 2 * Limits::digits);
      default:
        return space.is_power ? exponent_for(x) : x * random.scattered(-2, 2);
    }
  };
  std::vector<T> points(space.typical.size() * count);
  for (std::size_t i = 0; i < count; ++i) {
    if (space.draw) {
      for (std::size_t k = 0; const double argument : space.draw(random)) {
        points[k++ * count + i] = narrow<T>(argument);
      }
      continue;
    }
    points[i] = first();
    for (std::size_t k = 1; k < space.typical.size(); ++k) {
      points[k * count + i] = narrow<T>(next(points[(k - 1) * count + i], space.typical[k]));
    }
  }
  return points;
}

#define EXPSUM_INSTANTIATE(T)                                                \
  template std::vector<T> special_points(std::size_t);                       \
  template std::vector<T> random_points(const Space&, std::size_t, Random&); \
  template std::vector<T> uniform_inputs(Range, std::size_t, Random&);       \
  template std::vector<T> normal_inputs(double, std::size_t, Random&);       \
  template std::vector<T> special_inputs();                                  \
  template std::vector<T> structured_inputs(const Landscape&, Random&);      \
  template std::vector<T> random_inputs(const Landscape&, std::size_t, Random&);
EXPSUM_INSTANTIATE(double)
EXPSUM_INSTANTIATE(float)
#undef EXPSUM_INSTANTIATE

}  // namespace expsum::accuracy
