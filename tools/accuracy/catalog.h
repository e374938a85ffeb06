// Every function of the list with what tests and benchmarks need: its call forms, its references,
// and where its kernel changes course.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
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
  Range ties = {0, 0};   // Where kernels/rounded/ties-inl.h decides the floats at a midpoint.
  double deviation = 0;  // Of the normal variates that it is also timed on, or 0.

  [[nodiscard]] double floor_at(double x) const { return std::signbit(x) ? negative_floor : 0; }
};

// The same for a function of two arguments.
struct Plane {
  Range first;  // What the benchmarks draw from.
  Range second;
  bool is_power;     // Whether first^second is what overflows, rather than either alone.
  double floor = 0;  // A result smaller than this has its ULP.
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
};

template <class T>
struct BinaryFunction {
  using Reference = typename Function<T>::Reference;

  std::string name;
  double bound;
  void (*array)(std::span<const T>, std::span<const T>, std::span<T>);
  void (*with_second)(std::span<const T>, T, std::span<T>);
  void (*with_first)(T, std::span<const T>, std::span<T>);
  T (*value)(T, T);
  int (*c_array)(const T*, const T*, T*, std::size_t);
  int (*c_strided)(const T*, std::ptrdiff_t, const T*, std::ptrdiff_t, T*, std::ptrdiff_t,
                   std::size_t);
  Big (*exact)(const Big&, const Big&);
  Reference (*quick)(Reference, Reference);
  Plane plane;

  // The input holds all first arguments, and then all second ones.
  [[nodiscard]] ArrayCall<T> on_halves() const {
    return [call = array](std::span<const T> x, std::span<T> y) {
      call(x.first(y.size()), x.last(y.size()), y);
    };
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
std::vector<BinaryFunction<T>> binary_catalog();

template <class T>
std::vector<TwoResultFunction<T>> two_result_catalog();

// The functions of one argument and one result, in the order of the list. The variance applies to
// the functions that take one.
template <class T>
std::vector<Function<T>> catalog(double variance = 1);

// Throws std::invalid_argument for an unknown name.
template <class T>
Function<T> find_function(std::string_view name, double variance = 1);

template <class T>
inline constexpr std::string_view kTypeName = std::is_same_v<T, float> ? "float" : "double";

}  // namespace expsum::accuracy
