// Every real function with what tests and benchmarks need: its call forms, its references,
// and where its kernel changes course.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <numbers>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "tools/accuracy/big.h"

namespace expsum::accuracy {

struct Range {
  double lower;
  double upper;
};

struct Trend {
  Range domain;
  bool rises;
};

// An argument, and the result under test.
template <class R>
struct Point {
  R x;
  R near;
};

template <class T>
using ArrayCall = std::function<void(std::span<const T>, std::span<T>)>;

// Where a function is looked at, in one precision.
struct Landscape {
  Range typical;  // What the benchmarks draw from.
  Range tail;     // Where results are tiny, or nearly saturated.
  std::vector<double>
      landmarks;                 // Zeros, poles, and the onsets of underflow, overflow, saturation.
  std::vector<double> edges;     // Between the kernel's intervals. Their negatives count too.
  std::optional<Trend> trend{};  // Where the float results are promised to be monotone.
  // For x < 0, a result smaller than this has its ULP: there are roots that no formula follows.
  double negative_floor = 0;
  Range ties = {0, 0};     // Where kernels/rounded/ties-inl.h decides the floats at a midpoint.
  double deviation = 0;    // Of the normal variates that it is also timed on, or 0.
  bool is_a_wave = false;  // From |x| = 1/2 on, no result has a smaller ULP than √(2/π|x|).

  [[nodiscard]] double floor_at(double x) const {
    if (is_a_wave && std::isgreaterequal(std::abs(x), 0.5)) {
      return std::sqrt(2 / std::numbers::pi / std::abs(x));
    }
    return std::signbit(x) ? negative_floor : 0;
  }
};

class Random;

// The same for a FunctionOfSeveral.
struct Space {
  std::vector<Range> typical;  // For each argument, what the benchmarks draw from.
  std::vector<double> point;   // A typical one, through which the tests cut sections.
  bool is_power = false;       // Whether first^second is what overflows, rather than either alone.
  // For a function with several methods, whose arguments matter only together.
  std::function<std::vector<double>(Random&)> draw{};
};

// What every result keeps to exactly.
struct Shape {
  double lowest = -std::numeric_limits<double>::infinity();
  double highest = std::numeric_limits<double>::infinity();
  int parity = 0;  // 1 for an even function, and -1 for an odd one.

  friend bool operator==(const Shape&, const Shape&) = default;
};

enum class Unit { kUlp, kRelative };

struct Bound {
  double limit;  // On targets with FMA.
  Unit unit;
};

template <class T>
struct Function {
  using Reference = std::conditional_t<std::is_same_v<T, float>, double, long double>;

  std::string name;
  double bound;  // In ULP, on targets with FMA.
  ArrayCall<T> array;
  std::function<void(std::span<T>)> in_place;
  std::function<T(T)> value;
  std::function<int(const T*, T*, std::size_t)> c_array;
  std::function<int(const T*, std::ptrdiff_t, T*, std::ptrdiff_t, std::size_t)> c_strided;
  std::function<Big(const Big&)> exact;
  std::function<Reference(Point<Reference>)> quick;
  Landscape landscape;
  Shape shape{};
};

// Any number of arguments, one result, and a bound of any kind.
template <class T>
struct FunctionOfSeveral {
  using Reference = typename Function<T>::Reference;
  using Arguments = std::span<const T>;
  using Columns = std::vector<std::span<const T>>;  // An array for each argument.

  std::string name;
  Bound bound;
  std::size_t parameters;  // So many last arguments are refused if they are one bad value.
  Space space;
  std::function<void(const Columns&, std::span<T>)> array;
  // Argument `which` is an array, and the others are the single values of space.point.
  std::function<void(std::size_t which, std::span<const T>, std::span<T>)> section;
  std::function<T(Arguments)> value;
  std::function<int(const T* const*, T*, std::size_t)> c_array;
  std::function<int(const T* const*, const std::ptrdiff_t*, T*, std::ptrdiff_t, std::size_t)>
      c_strided;
  // Empty if it needs Arb, and the build lacks that. An inverse starts from the result under test.
  std::function<Big(Arguments, T near)> exact;
  std::function<Reference(Arguments)> quick;  // Empty if the C library cannot give it.
  std::function<double(Arguments)> floor;     // A smaller result counts as this large.
  std::function<double(Arguments)> slack;     // A relative error is divided by this.

  ArrayCall<T> on_points;  // array(), on the *points* below.

  [[nodiscard]] std::size_t arguments() const { return space.typical.size(); }

  // *Points* are all first arguments, then all second ones, and so on.
  [[nodiscard]] Columns columns_of(std::span<const T> points) const {
    const std::size_t count = points.size() / arguments();
    Columns columns;
    for (std::size_t k = 0; k < arguments(); ++k) {
      columns.push_back(points.subspan(k * count, count));
    }
    return columns;
  }

  [[nodiscard]] std::vector<T> point(std::span<const T> points, std::size_t i) const {
    std::vector<T> found;
    for (; i < points.size(); i += points.size() / arguments()) {
      found.push_back(points[i]);
    }
    return found;
  }
};

// Its results are those of two other functions, which are the ones to be measured.
template <class T>
struct TwoResultFunction {
  std::string name;
  void (*array)(std::span<const T>, std::span<T>, std::span<T>);
  std::pair<T, T> (*value)(T);
  int (*c_array)(const T*, T*, T*, std::size_t);
  int (*c_strided)(const T*, std::ptrdiff_t, T*, std::ptrdiff_t, T*, std::ptrdiff_t, std::size_t);
  std::pair<std::string, std::string> parts;

  // The output holds all first results, and then all second ones.
  [[nodiscard]] ArrayCall<T> into_halves() const {
    return [call = array](std::span<const T> x, std::span<T> y) {
      call(x, y.first(x.size()), y.last(x.size()));
    };
  }
};

template <class T>
std::vector<FunctionOfSeveral<T>> catalog_of_several();

template <class T>
std::vector<TwoResultFunction<T>> two_result_catalog();

// The functions of one argument and one result, with a bound in ULP. The variance applies to
// the functions that take one.
template <class T>
std::vector<Function<T>> catalog(double variance = 1);

// Throws std::invalid_argument for an unknown name.
template <class T>
Function<T> find_function(std::string_view name, double variance = 1);

template <class T>
inline constexpr std::string_view kTypeName = std::is_same_v<T, float> ? "float" : "double";

}  // namespace expsum::accuracy
