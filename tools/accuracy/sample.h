// Inputs for measuring and testing.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

// Seeded, and the same on every machine: the standard fixes the engine, but not its distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t bits() { return engine_(); }
  int below(int count) { return static_cast<int>(bits() % static_cast<std::uint64_t>(count)); }
  double uniform(Range range) {
    return range.lower +
           (range.upper - range.lower) * (static_cast<double>(bits() >> 11) * 0x1p-53);
  }
  // Either sign, and a magnitude from 2^lowest to 2^highest with every binade equally likely.
  double scattered(int lowest, int highest) {
    const double mantissa = uniform({1, 2});
    const int exponent = lowest + below(highest - lowest);
    return std::ldexp(below(2) == 0 ? mantissa : -mantissa, exponent);
  }

 private:
  std::mt19937_64 engine_;
};

template <class T>
std::vector<T> uniform_inputs(Range range, std::size_t count, Random& random);

// Normal variates of mean 0. Their last bits depend on the C library.
template <class T>
std::vector<T> normal_inputs(double deviation, std::size_t count, Random& random);

// Zeros, infinities, NaN, and the ends of the subnormal and normal ranges, with both signs.
template <class T>
std::vector<T> special_inputs();

// The start of every binade, and every landmark and edge: each with its neighbours on both sides
// and a few random points up to the next one.
template <class T>
std::vector<T> structured_inputs(const Landscape& landscape, Random& random);

// From the typical range, the tail, all binades, and at every distance from the landmarks.
template <class T>
std::vector<T> random_inputs(const Landscape& landscape, std::size_t count, Random& random);

// For a function of several arguments. Both give all first arguments, then all second ones, and so
// on.

// Every pair of special inputs and small whole and half numbers, and those in turn as further
// arguments.
template <class T>
std::vector<T> special_points(std::size_t arguments);

// Typical ones, all binades, and near every ratio or power at which something changes.
template <class T>
std::vector<T> random_points(const Space& space, std::size_t count, Random& random);

}  // namespace expsum::accuracy
