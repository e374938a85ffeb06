// Every function that has a call on registers, with inputs of all kinds and its results.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "tests/support/checks.h"
#include "tests/support/shape.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {

// `first` is an input and an output. `second` is an input, an output or unused.
template <class T>
struct TwoArrays {
  std::vector<T> first;
  std::vector<T> second;
};

template <class T>
struct Case {
  std::string name;
  Shape shape;
  TwoArrays<T> before;
  TwoArrays<T> after;  // By the span API.

  [[nodiscard]] testing::AssertionResult matches(const TwoArrays<T>& arrays) const {
    const testing::AssertionResult first = same_bits(arrays.first, after.first);
    return first ? same_bits(arrays.second, after.second) : first;
  }
};

// `count` is at least 128. The first half of the inputs is typical.
template <class T>
std::vector<Case<T>> cases(std::size_t count) {
  accuracy::Random random(1);
  const auto inputs = [&](accuracy::Range typical, const std::vector<T>& others) {
    std::vector<T> x = accuracy::uniform_inputs<T>(typical, count / 2, random);
    const std::vector<T> specials = accuracy::special_inputs<T>();
    for (std::size_t i = 0; x.size() < count; ++i) {
      x.push_back(i < specials.size() ? specials[i]
                  : i % 5 == 0        ? specials[random.bits() % specials.size()]
                                      : others[i]);
    }
    return x;
  };
  const std::vector<T> zeros(count);
  std::vector<Case<T>> all;
  for (const auto& f : accuracy::catalog<T>()) {
    const std::vector<T> x =
        inputs(f.landscape.typical, accuracy::random_inputs<T>(f.landscape, count, random));
    all.push_back({f.name, Shape::kUnary, {x, zeros}, {results_of(f.array, x), zeros}});
  }
  for (const auto& f : accuracy::catalog_of_several<T>()) {
    if (f.arguments() != 2) {
      continue;
    }
    const std::vector<T> points = accuracy::random_points<T>(f.space, count, random);
    TwoArrays<T> arrays{
        inputs(f.space.typical[0], points),
        inputs(f.space.typical[1], {points.end() - std::ssize(zeros), points.end()})};
    all.push_back({f.name, Shape::kBinary, arrays, arrays});
    f.array({arrays.first, arrays.second}, all.back().after.first);
  }
  for (const auto& f : accuracy::two_result_catalog<T>()) {
    const TwoArrays<T> arrays = std::ranges::find(all, f.parts.first, &Case<T>::name)->before;
    all.push_back({f.name, Shape::kTwoResults, arrays, arrays});
    f.array(arrays.first, all.back().after.first, all.back().after.second);
  }
  return all;
}

}  // namespace expsum::test
