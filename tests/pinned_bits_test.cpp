// Hashes of the results, the same for every target with FMA, compiler and optimisation level.
//
// This file uses only the public headers, since the package tests build it against installed and
// unoptimised copies of the library too. After a deliberate change of a kernel, check its accuracy
// and copy the new hash from the failure.

#include <expsum/function_list.h>
#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <expsum/expsum.hpp>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace {

struct Pin {
  std::uint64_t with_fma;
  std::uint64_t without_fma;
};

const std::map<std::string, Pin> kPins = {
    {"erf", {0x968b6f4d747405c8, 0x3ddc5829c62e67ee}},
    {"erfc", {0x105c27ea96a662b4, 0x99da1443e6eef570}},
    {"gaussian", {0xc03f0d7545ec2582, 0x1ec226e52e5f7ead}},
    {"exp", {0x6f6ffaa9ae834a39, 0xf64d14695d0e33aa}},
    {"log", {0x351030eeeacc1bac, 0xf7751e5f1070e105}},
    {"erfcx", {0x587f4364e4575d38, 0x8181bb08282bd046}},
    {"normal_cdf", {0x83e1dfe69968cb28, 0xf8db1a6a7e291385}},
    {"normal_logcdf", {0xdd9fb702707f142c, 0x48b676868b94171a}},
    {"gelu", {0x87ad8a8f2abf29e4, 0x623f7f896f9bb8f5}},
    {"erfinv", {0x8a2c964b8f1199b7, 0x2b97cfca3097e067}},
    {"erfcinv", {0x50874100c0271429, 0x97ede6834433cc3a}},
    {"normal_quantile", {0x15cc3b006c26b1c, 0xc9c00529408f71a2}},
    {"gaussian_variance", {0x7e46a9a43b5d578f, 0xfcc88f83e572814e}},
    {"ReciprocalSum", {0xd50faa0b38b535db, 0x5262ebb286f6c31}},
    {"LogSum", {0xe298cbc60c94b772, 0x84338529f721290a}},
    {"LogSum_reduced", {0xe83a27fd00e39204, 0x7f6cc7d74fefd10b}},
    {"GaussianSum", {0xb265a740f0a49440, 0x4fa391588ae9944f}},
    {"ErfSum", {0x33f4c4e131ae7fc, 0x4ac52bd6cedf1732}},
    {"ErfSum_equal_parts", {0xb6c629a745242121, 0x3d1c9930aaca6ff5}},
    {"ExponentialSum", {0x4bc83b3bd9608fd8, 0xe27d013dbec07588}},
};

// Raw bit patterns, and fractions of every size from 2^-10 to 2^10, in stretches of one kind.
template <class T>
std::vector<T> inputs() {
  using Word = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;
  std::mt19937_64 engine(2026);
  std::vector<T> x = {0, -T{0}, 1, -1, 2, T{0.5}, INFINITY, -INFINITY};
  for (int exponent = -12; exponent <= 10; ++exponent) {
    for (int i = 0; i < 600; ++i) {
      const std::uint64_t bits = engine();
      const T size = std::ldexp(static_cast<T>(bits >> 11), exponent - 53);
      x.push_back(exponent < -10 ? std::bit_cast<T>(static_cast<Word>(bits))
                  : i < 300      ? size
                                 : -size);
    }
  }
  return x;
}

template <class T, class Call>
std::uint64_t add_results(std::uint64_t hash, const Call& call) {
  std::vector<T> values = inputs<T>();
  call(std::span(values));
  for (const std::byte byte : std::as_bytes(std::span(values))) {
    hash = (hash ^ static_cast<std::uint64_t>(byte)) * 0x100'0000'01B3;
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

TEST(PinnedBits, OfTheFunctions) {
#define EXPSUM_CHECK(Shape, name, ...) \
  expect_function_pinned(#name, [](auto values) { expsum::name(values); });
  EXPSUM_FUNCTION_LIST(EXPSUM_CHECK)
  expect_function_pinned("gaussian_variance", [](auto values) { expsum::gaussian(values, 0.3); });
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

}  // namespace
