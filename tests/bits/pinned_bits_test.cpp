// Hashes of the results, the same for every target with FMA, compiler and optimisation level.
//
// This file uses only the public headers, since the package tests build it against installed and
// unoptimised copies of the library too. After a deliberate change of a kernel, check its accuracy
// and copy the new hash from the failure.

#include <expsum/function_list.h>
#include <gtest/gtest.h>

#include <algorithm>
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
    {"erfc", {0xc2e6365ecd26acda, 0x1c795ac2b4a0882a}},
    {"gaussian", {0xc03f0d7545ec2582, 0xa4d603bc570a914d}},
    {"exp", {0x6f6ffaa9ae834a39, 0xf64d14695d0e33aa}},
    {"log", {0x351030eeeacc1bac, 0xf7751e5f1070e105}},
    {"erfcx", {0x26f229d3db507530, 0x9483596e813d1321}},
    {"normal_cdf", {0xa999c6f2cfb3eaae, 0xe772d9386b7c02ac}},
    {"normal_logcdf", {0x5429f6098be8481c, 0xc7c4d5d103a67245}},
    {"gelu", {0x44977788b90a3078, 0x204f9d2d0e5c60}},
    {"erfinv", {0xba48bc838f2e9f38, 0x1a23b409bc9c8bd0}},
    {"erfcinv", {0x595add79ff7551a2, 0x769e869169d3b343}},
    {"normal_quantile", {0x65f585aa7b56c115, 0xc1d225282dd305a7}},
    {"exp2", {0xcfad2bd89fb49c06, 0x1e810ac05b88c3c5}},
    {"exp10", {0xea2aba7721ef6074, 0xead29c78a3cb4961}},
    {"expm1", {0xd07cd67061dbcc78, 0x846aa923ce2ec08e}},
    {"log2", {0x445ecebc699e4249, 0xae6d3153ae054e0e}},
    {"log10", {0xbb65ad083a51de49, 0x6bca21c7ec7012dd}},
    {"log1p", {0x610178aa62634363, 0x85cbdf72f8ee72fa}},
    {"pow", {0xebaa34c76a926b1, 0xbfefc98b7f824860}},
    {"cbrt", {0x6f8f878e915addf1, 0x6f8f878e915addf1}},
    {"sinh", {0xa8b4f609f9f197f7, 0x3724cc3590e451ad}},
    {"cosh", {0x273169037e7e23c6, 0x4c2d96e6534af15d}},
    {"tanh", {0xd838008f2b7a5050, 0x1ab5e7bac6695e4d}},
    {"asinh", {0xa81a545a6a17cfd1, 0xc549275d8f78d52e}},
    {"acosh", {0x41f921d0c5cf6b09, 0x41f921d0c5cf6b09}},
    {"atanh", {0x7894603f554f2531, 0xd6838b8d3d29cc3f}},
    {"sin", {0xd072ad8f24a3aad4, 0x3576a9c199f6344e}},
    {"cos", {0x790d732c275086a2, 0xa76903187dee6d5d}},
    {"sincos", {0xec06ae59ea5ae32e, 0xf7f63b067d6e57de}},
    {"tan", {0x184c477705b740b6, 0xc6a7cf1200dd68dc}},
    {"asin", {0x4ebd25a09ba894cf, 0x6756b365d37c3fce}},
    {"acos", {0x6814bf63d677bfae, 0xbc43bff36da01bab}},
    {"atan", {0x0f7f77fd0b58977c, 0xe35cc0fdb090112f}},
    {"atan2", {0x29187f8dcd08330b, 0xa500661fe169ceac}},
    {"hypot", {0x9eb841c31354c3bb, 0xe449ef2169b6e13a}},
    {"lgamma", {0xa1c31bc473e36686, 0x6f04dc9bcff96f56}},
    {"tgamma", {0x36efd11266c17f4, 0xe3ade71be6dc2923}},
    {"digamma", {0xc2523b072684d764, 0x8ac12068d686acbe}},
    {"sinpi", {0xb04150131f8d5fdc, 0xc65812e0fc37f783}},
    {"cospi", {0xe48aa16ee6b89e71, 0x5a47d0b6757c6f0a}},
    {"sigmoid", {0xcb650ed273eeb5da, 0x957bc6dde42d9680}},
    {"logit", {0xb4e90c3b6e3e03c, 0xb4e90c3b6e3e03c}},
    {"softplus", {0x5d91bcab21166926, 0xe97efde2fd0d403f}},
    {"logaddexp", {0x2d9728d202bbba68, 0x76cc1fa49b10d595}},
    {"logsumexp", {0xee22552438890228, 0xee22552438890228}},
    {"softmax", {0x5723c49f0bfc86e, 0x5f08fc8c91c6b8aa}},
    {"log_softmax", {0x9356fb01807e3811, 0x378d81c43c9bdd87}},
    {"dawson", {0x282fecddfbee858a, 0x907dca153ff5f748}},
    {"erfi", {0x79abfdf97168b1cb, 0x44c87c37722d78bd}},
    {"complex_faddeeva", {0x5e5fee999e8f0512, 0x5147929e05ced75d}},
    {"complex_erf", {0xb16cc7766c0e4768, 0xecce3aa26391de3e}},
    {"complex_erfc", {0x720e350595e57687, 0x308a1ff5b3b7092a}},
    {"complex_erfcx", {0xdcd5b6cc06c7aa8f, 0x65d59974159bdcd5}},
    {"complex_exp", {0xda22a01352b7308f, 0x571eef908f5313cf}},
    {"voigt", {0x945a24620fb0ed9c, 0xf127d1dcea2e1a28}},
    {"plane", {0xff9bbe720af8d291, 0xdd520bc9ff3c3f76}},
    {"Convolver", {0xf1b7f142cb8eb269, 0x3abb2be4868b9f28}},
    {"gaussian_variance", {0x7e46a9a43b5d578f, 0xfcc88f83e572814e}},
    {"cr", {0xa7dfcdf32248904a, 0xa7dfcdf32248904a}},
    {"ReciprocalSum", {0xd50faa0b38b535db, 0x5262ebb286f6c31}},
    {"LogSum", {0xe298cbc60c94b772, 0x84338529f721290a}},
    {"LogSum_reduced", {0xe83a27fd00e39204, 0x7f6cc7d74fefd10b}},
    {"GaussianSum", {0xb265a740f0a49440, 0x4fa391588ae9944f}},
    {"ErfSum", {0x33f4c4e131ae7fc, 0x4ac52bd6cedf1732}},
    {"ErfSum_equal_parts", {0xb6c629a745242121, 0x3d1c9930aaca6ff5}},
    {"ExponentialSum", {0x4bc83b3bd9608fd8, 0xe27d013dbec07588}},
    {"fit_power", {0x6e1dcaf020281c8, 0x6e1dcaf020281c8}},
    {"fit_gaussian", {0x6eefdd511e67cfa0, 0xfde482c0286466c1}},
    {"convolve", {0x130981e5f97403d9, 0xe9175f7f08127750}},
    {"gauss_transform", {0x1ed9e20ddb4ce1c2, 0x79d5f199f574ab50}},
};

template <class T>
using Word = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;

// Raw bit patterns, and fractions of every size from 2^-10 to 2^10, in stretches of one kind.
template <class T>
std::vector<T> inputs() {
  std::mt19937_64 engine(2026);
  std::vector<T> x = {0, -T{0}, 1, -1, 2, T{0.5}, INFINITY, -INFINITY};
  for (int exponent = -12; exponent <= 10; ++exponent) {
    for (int i = 0; i < 600; ++i) {
      const std::uint64_t bits = engine();
      const T size = std::ldexp(static_cast<T>(bits >> 11), exponent - 53);
      x.push_back(exponent < -10 ? std::bit_cast<T>(static_cast<Word<T>>(bits))
                  : i < 300      ? size
                                 : -size);
    }
  }
  return x;
}

template <class T>
std::vector<T> shuffled(std::span<T> values) {
  std::vector<T> others;
  for (std::size_t i = 0; i < values.size(); ++i) {
    others.push_back(values[i * 7919 % values.size()]);
  }
  return others;
}

template <class T, class Call>
std::uint64_t add_results(std::uint64_t hash, const Call& call) {
  std::vector<T> values = inputs<T>();
  call(std::span(values));
  for (const T value : values) {
    for (std::size_t byte = 0; byte < sizeof value; ++byte) {  // The least significant first.
      hash = (hash ^ (std::bit_cast<Word<T>>(value) >> 8 * byte & 0xFF)) * 0x100'0000'01B3;
    }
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
#define EXPSUM_CALL_Unary(name) expsum::name(values)
#define EXPSUM_CALL_WithVariance(name) expsum::name(values)
#define EXPSUM_CALL_Binary(name) expsum::name(values, shuffled(values), values)
#define EXPSUM_CALL_TwoResults(name) \
  expsum::name(values.first(6000), values.first(6000), values.last(6000))
#define EXPSUM_CHECK(Shape, name, ...) \
  expect_function_pinned(#name, [](auto values) { EXPSUM_CALL_##Shape(name); });
  EXPSUM_FUNCTION_LIST(EXPSUM_CHECK)
  expect_function_pinned("gaussian_variance", [](auto values) { expsum::gaussian(values, 0.3); });
}

// This one is the same without FMA, and changes only with the list of functions.
TEST(PinnedBits, OfTheCorrectlyRoundedFloats) {
  std::uint64_t hash = 0;
#define EXPSUM_ROUND_Unary(name) \
  hash = add_results<float>(hash, [](auto values) { expsum::cr::name(values); });
#define EXPSUM_ROUND_WithVariance(name) EXPSUM_ROUND_Unary(name)
#define EXPSUM_ROUND_Binary(name)
#define EXPSUM_ROUND_TwoResults(name)
#define EXPSUM_ROUND(Shape, name, ...) EXPSUM_ROUND_##Shape(name)
  EXPSUM_FUNCTION_LIST(EXPSUM_ROUND)
  expect_pinned("cr", hash);
}

TEST(PinnedBits, OfTheComplexFunctions) {
#define EXPSUM_CHECK_COMPLEX(name)                                                               \
  expect_function_pinned("complex_" #name, []<class T>(std::span<T> parts) {                     \
    expsum::name(std::span(reinterpret_cast<std::complex<T>*>(parts.data()), parts.size() / 2)); \
  })
  EXPSUM_CHECK_COMPLEX(faddeeva);
  EXPSUM_CHECK_COMPLEX(erf);
  EXPSUM_CHECK_COMPLEX(erfc);
  EXPSUM_CHECK_COMPLEX(erfcx);
  EXPSUM_CHECK_COMPLEX(exp);
  expect_function_pinned("voigt", [](auto values) { expsum::voigt(values, 0.75, 0.125); });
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
