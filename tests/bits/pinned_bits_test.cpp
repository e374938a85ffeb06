// Hashes of the results, the same for every target with FMA, compiler and optimisation level.
//
// This file uses only the public headers, since the package tests build it against installed and
// unoptimised copies of the library too. scripts/generate adds missing hashes to pins.inc. After a
// deliberate change of a kernel, check its accuracy, and pass --repin NAME to that.

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <expsum/all.hpp>
#include <map>
#include <numeric>
#include <string>
#include <tuple>
#include <vector>

#include "pinned_inputs.h"

namespace {

struct Pin {
  std::uint64_t with_fma;
  std::uint64_t without_fma;
};

const std::map<std::string, Pin> kPins = {
#include "pins.inc"
};

template <class T>
std::vector<T> shuffled(std::span<T> values, std::size_t turn) {
  std::vector<T> others(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    others[i] = values[shuffled_place(i, turn)];
  }
  return others;
}

template <class T, class Call>
std::uint64_t add_results(std::uint64_t hash, const Call& call) {
  std::vector<double> doubles(kPinnedCount);
  std::vector<float> floats(kPinnedCount);
  make_pinned_inputs(doubles.data(), floats.data());
  const std::span values(std::get<std::vector<T>&>(std::tie(doubles, floats)));
  call(values);
  for (const T value : values) {
    using Word = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;
    hash = hash_with(hash, std::bit_cast<Word>(value), sizeof value);
  }
  return hash;
}

void expect_pinned(const std::string& name, std::uint64_t hash) {
  const Pin pin = kPins.contains(name) ? kPins.at(name) : Pin{};
  EXPECT_TRUE(hash == (expsum::active_target() == "scalar" ? pin.without_fma : pin.with_fma))
      << name << " has the hash 0x" << std::hex << hash;
}

template <class Call>
void expect_function_pinned(const std::string& name, const Call& call) {
  expect_pinned(name, add_results<float>(add_results<double>(0, call), call));
}

template <class Sum>
void expect_sum_pinned(const std::string& name, const Sum& sum) {
  expect_pinned(name, add_results<double>(0, sum));
}

template <class Call>
void expect_rounded_pinned(const std::string& name, const Call& call) {
  expect_pinned(name, add_results<float>(0, call));
}

template <class T>
std::span<std::complex<T>> as_complex(std::span<T> parts) {
  return {reinterpret_cast<std::complex<T>*>(parts.data()), parts.size() / 2};
}

TEST(PinnedBits, OfTheFunctions) {
#include "generated/calls.inc"
  expect_function_pinned("gaussian_variance", [](auto values) { expsum::gaussian(values, 0.3); });
}

// These hashes are those of MPFR's results.
TEST(PinnedBits, OfEveryHalf) {
  std::vector<std::uint16_t> inputs(kHalfCount);
  std::iota(inputs.begin(), inputs.end(), 0);
  const auto expect_halves_pinned = [&](const char* name, const auto& call) {
    std::vector<std::uint16_t> words = inputs;
    call(std::span(reinterpret_cast<expsum::Float16*>(words.data()), words.size()));
    const std::uint64_t first = hash_with_halves(0, words.data());
    words = inputs;
    call(std::span(reinterpret_cast<expsum::BFloat16*>(words.data()), words.size()));
    expect_pinned(name, hash_with_halves(first, words.data()));
  };
#include "generated/half_calls.inc"
}

TEST(PinnedBits, OfTheReductions) {
  const auto on_rows = [](auto reduce) {
    return [=](auto values) {
      for (std::size_t start = 0, length = 1; start + length <= values.size(); start += length++) {
        const auto row = values.subspan(start, length);
        for (auto& x : row) {
          x = length % 5 == 0 || std::abs(x) < 1e4 ? x : 0;
        }
        reduce(row);
      }
    };
  };
  expect_function_pinned("logsumexp", on_rows([](auto row) { row[0] = expsum::logsumexp(row); }));
  expect_function_pinned("softmax", on_rows([](auto row) { expsum::softmax(row); }));
  expect_function_pinned("log_softmax", on_rows([](auto row) { expsum::log_softmax(row); }));
}

TEST(PinnedBits, OfTheSums) {
  using namespace expsum;
  expect_sum_pinned("ReciprocalSum", ReciprocalSum({10, 4}, 0.7));
  expect_sum_pinned("LogSum", LogSum({8, 5}));
  expect_sum_pinned("LogSum_reduced", LogSum({8, 5}, LogSum::Form::kReduced));
  expect_sum_pinned("GaussianSum", GaussianSum({10, 4}, 2.5));
  expect_sum_pinned("ErfSum", ErfSum({8, 4}));
  expect_sum_pinned("ErfSum_equal_parts", ErfSum({4, 2}, ErfSum::Form::kEqualParts));
  expect_sum_pinned("ExponentialSum", ExponentialSum({.weights = {2, 0.3},
                                                      .exponents = {-0.5, 0},
                                                      .frequencies = {0, 7},
                                                      .sine_weights = {0, 1},
                                                      .origin = 0.1}));
}

TEST(PinnedBits, OfTheTables) {
  const expsum::Table table([](auto x, auto y) { expsum::asinh(x, y); }, -7.5, 1e9, {1e-11});
  expect_function_pinned("Table", table);
  expect_sum_pinned("Table_derivative", table.derivative());
  expect_sum_pinned("Table_integral", table.integral());
  expect_sum_pinned("Table_inverse", table.inverse());
}

TEST(PinnedBits, OfTheFitsAndTransforms) {
  using namespace expsum;
  const ExponentialSum power = fit_power(0.7, 0.5, 50, {1e-7, ErrorKind::kRelative}).sum;
  const ExponentialSum bell = fit_gaussian(0.3, {1e-9}).sum;
  const auto on_finite = [](auto transform) {
    return [=](std::span<double> values) {
      const std::span<double> points = values.last(1500);
      for (double& x : values) {
        x = std::abs(x) < 1e9 ? x / 64 : 0;
      }
      transform(points.first(900), values.last(3000).first(900), points.last(700), values);
    };
  };
  expect_sum_pinned("fit_power", [&](std::span<double> values) {
    std::fill(values.begin(), values.end(), 0);
    std::copy(power.weights().begin(), power.weights().end(), values.begin());
    std::copy(power.exponents().begin(), power.exponents().end(), values.rbegin());
  });
  expect_sum_pinned("fit_gaussian",
                    on_finite([&](auto, auto, auto targets, auto) { bell(targets); }));
  expect_sum_pinned("convolve", on_finite([&](auto sources, auto weights, auto targets, auto out) {
                      convolve(power, sources, weights, targets, out.first(700));
                      convolve(bell, sources, weights, targets, out.subspan(700, 700), Side::kBoth);
                    }));
  expect_sum_pinned(
      "gauss_transform", on_finite([](auto sources, auto weights, auto targets, auto out) {
        gauss_transform(sources, weights, targets, out.first(700), {0.01, 1e-5});
        gauss_transform(sources, weights, targets, out.subspan(700, 700), {0.01, 1e-10, true});
        gauss_transform(sources, weights, sources, out.subspan(1400, 900), {2, 1e-13});
      }));
  expect_sum_pinned(
      "plane", on_finite([](auto sources, auto weights, auto /*targets*/, auto out) {
        const std::span points(reinterpret_cast<const std::array<double, 2>*>(sources.data()), 450);
        gauss_transform(points, weights.first(450), points, out.first(450), {1e-4, 1e-5});
        gauss_transform(points, {}, points, out.subspan(450, 450), {30, 1e-13});
      }));
  expect_sum_pinned("Convolver",
                    on_finite([&](auto gaps, auto weights, auto /*targets*/, auto out) {
                      Convolver slow(power);
                      Convolver waves(bell);
                      double time = 0;
                      for (std::size_t i = 0; i < 200; ++i) {
                        slow.add(time, weights[i]);
                        waves.add(time, weights[i]);
                        time += std::abs(gaps[i]);
                        out[i] = slow.read(time) + waves.read(time);
                      }
                    }));
}

}  // namespace
