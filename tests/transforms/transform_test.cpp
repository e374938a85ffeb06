// The transforms against direct sums and closed forms in MPFR.

#include <expsum/expsum.h>

#include <algorithm>
#include <cmath>
#include <expsum/whole_range.hpp>
#include <numeric>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"
#include "tools/accuracy/truth/gaussian.h"

namespace expsum::test {
namespace {

using accuracy::Big;
using accuracy::Random;
using Numbers = std::vector<double>;

// Points whose typical gaps are about a hundredth of `width`.
struct Cloud {
  enum Kind { kSpread, kTies, kClusters, kOutliers, kTimestamps, kSorted, kTheSame, kKinds };

  Numbers sources;
  Numbers weights;
  Numbers targets;
  double width;

  Cloud(int kind, Random& random) : width(kind == kTimestamps ? 0.02 : 1) {
    const auto point = [&] {
      const double share = random.below(1 << 30) * 0x1p-30;
      switch (kind) {
        case kTies:
        case kTheSame:
          return random.below(40) / 8.0 - 2;
        case kClusters:
          return random.below(5) * 3 + share * 1e-7;
        case kOutliers:
          return random.below(6) == 0 ? std::clamp(random.scattered(-1074, 1024), -1.7e308, 1.7e308)
                                      : share;
        case kTimestamps:
          return 1.7e9 + random.below(400) * 1e-3;
        default:
          return 20 * share - 10;
      }
    };
    sources.resize(150 + static_cast<std::size_t>(random.below(150)));
    targets.resize(20 + static_cast<std::size_t>(random.below(130)));
    std::generate(sources.begin(), sources.end(), point);
    std::generate(targets.begin(), targets.end(), point);
    const double scale = std::abs(random.scattered(-600, 600));
    weights.resize(sources.size());
    std::generate(weights.begin(), weights.end(), [&] { return scale * random.scattered(-12, 2); });
    if (kind == kSorted) {
      std::sort(sources.begin(), sources.end());
      std::sort(targets.begin(), targets.end());
    }
    targets = kind == kTheSame ? sources : targets;
  }

  // Expects `out` within tolerance Σ |weights| of Σ weight kernel(target - source), at every
  // `stride`th target.
  template <class Kernel>
  void expect(const Numbers& out, double tolerance, std::size_t stride,
              const Kernel& kernel) const {
    const double size = std::accumulate(weights.begin(), weights.end(), 0.0,
                                        [](double a, double w) { return a + std::abs(w); });
    for (std::size_t j = 0; j < targets.size(); j += stride) {
      Big sum = 0;
      for (std::size_t i = 0; i < sources.size(); ++i) {
        sum = sum + weights[i] * kernel(Big(targets[j]) - sources[i]);
      }
      ASSERT_NEAR(out[j], sum.to_double(), tolerance * size) << "at " << hex(targets[j]);
    }
  }
};

void check_gauss(int kind, double tolerance, bool cumulative, std::size_t stride, Random& random) {
  SCOPED_TRACE("kind " + std::to_string(kind) + ", tolerance " + hex(tolerance));
  const Cloud c(kind, random);
  const double variance = c.width * c.width * std::abs(random.scattered(-6, 3));
  const Big unit = sqrt(Big(2 * variance));
  Numbers out(c.targets.size());
  gauss_transform(c.sources, c.weights, c.targets, out, {variance, tolerance, cumulative});
  c.expect(out, tolerance, stride, [&](const Big& d) {
    const Big x = d / unit;
    return abs(x) > 8   ? Big(cumulative && x > 0 ? 1 : 0)
           : cumulative ? (1 + erf(x)) / 2
                        : exp(-x * x);
  });
}

void check_convolution(int kind, Side side, std::size_t stride, Random& random) {
  SCOPED_TRACE("kind " + std::to_string(kind));
  const Cloud c(kind, random);
  ExponentialSum::Coefficients f{.polynomial = {0.25}, .origin = 0.01 * c.width};
  double size = 0.25;
  for (int k = random.below(12); k >= 0; --k) {
    f.weights.push_back(random.scattered(-3, 0));
    f.exponents.push_back(-std::abs(random.scattered(k % 3 == 0 ? -2 : -30, 5)) / c.width);
    f.frequencies.push_back(k % 3 == 0 ? random.scattered(-3, 2) / c.width : 0);
    f.sine_weights.push_back(random.scattered(-3, 0));
    size += 2;
  }
  Numbers out(c.targets.size());
  convolve(ExponentialSum(f), c.sources, c.weights, c.targets, out, side);
  c.expect(out, 1e-15 * size, stride, [&](const Big& d) {
    const Big y = abs(d) - f.origin;
    Big value = f.polynomial[0];
    for (std::size_t k = 0; k < f.weights.size(); ++k) {
      const Big angle = f.frequencies[k] * y;
      if (f.exponents[k] * y > -100) {
        value = value + exp(f.exponents[k] * y) *
                            (f.weights[k] * cos(angle) + f.sine_weights[k] * sin(angle));
      }
    }
    return side == Side::kCausal && Big(0) > d ? Big(0) : value;
  });
}

TEST(Transforms, MatchDirectSums) {
  Random random(1);
  for (int kind = 0; kind < Cloud::kKinds; ++kind) {
    check_gauss(kind, kind % 3 == 0 ? 1e-6 : 1e-12, kind % 2 == 0, 60, random);
    check_convolution(kind, kind % 2 == 0 ? Side::kCausal : Side::kBoth, 150, random);
  }
}

TEST(ThoroughTransforms, MatchDirectSums) {
  Random random(2);
  for (int kind = 0; kind < Cloud::kKinds && !HasFailure(); ++kind) {
    for (const bool second : {false, true}) {
      for (const double tolerance : {0.1, 1e-4, 3e-8, 1e-10, 1e-12, 1e-13}) {
        check_gauss(kind, tolerance, second, 23, random);
      }
      check_convolution(kind, second ? Side::kBoth : Side::kCausal, 23, random);
    }
  }
}

// The worst case for the tolerance: nothing averages out, and each target is one more step.
TEST(ThoroughTransforms, MeetTheirToleranceAroundOneSource) {
  for (const double step : {0.00138, 0.0027621, 0.05}) {
    Numbers targets(static_cast<std::size_t>(18 / step));
    std::generate(targets.begin(), targets.end(), [&, x = -9.0]() mutable { return x += step; });
    Numbers out(targets.size());
    for (const bool cumulative : {false, true}) {
      Numbers truth;
      for (const double x : targets) {
        truth.push_back(
            (cumulative ? (1 + erf(x / sqrt(Big(2)))) / 2 : accuracy::truth::Gaussian::exact(x, 1))
                .to_double());
      }
      for (const double tolerance : {2e-6, 4e-12, 1e-12, 2e-13, 1e-13}) {
        gauss_transform(Numbers{0}, {}, targets, out, {1, tolerance, cumulative});
        for (std::size_t j = 0; j < out.size(); ++j) {
          ASSERT_NEAR(out[j], truth[j], tolerance) << "at " << targets[j];
          ASSERT_GE(out[j], 0);
        }
      }
    }
  }
}

TEST(ThoroughTransforms, DoNotDriftOnARegularGridOfTenMillion) {
  constexpr std::size_t kCount = 10'000'000;
  constexpr double kDeviation = 500'000;
  Numbers points(kCount);
  std::iota(points.begin(), points.end(), 0.0);
  Numbers out(kCount);

  // By Poisson's formula the sum over all integers is the integral, and the ends are 10 deviations
  // away.
  gauss_transform(points, {}, points, out, {kDeviation * kDeviation, 1e-13});
  EXPECT_NEAR(out[kCount / 2], kDeviation * std::sqrt(2 * std::numbers::pi), 1e-13 * kCount);
  gauss_transform(points, {}, points, out, {kDeviation * kDeviation, 1e-12, true});
  EXPECT_NEAR(out[kCount / 2], kCount / 2.0 + 0.5, 1e-12 * kCount);

  constexpr double kExponent = -3e-7;
  convolve(ExponentialSum({{0.1}, {kExponent}}), points, {}, points, out);
  const double series =
      (0.1 * (1 - exp(Big(kExponent) * kCount)) / (1 - exp(Big(kExponent)))).to_double();
  EXPECT_NEAR(out.back(), series, 1e-15 * series);
}

// A constant counts the sources up to each target, exactly.
TEST(Transforms, SortPointsOfEverySpread) {
  Random random(3);
  const ExponentialSum one({.polynomial = {1}});
  for (const int kind : {0, 1, 2}) {
    Numbers points(5000);
    for (double& x : points) {
      const double near_one = 1 + std::abs(random.scattered(-52, -1));
      x = kind == 0   ? random.scattered(-1074, 1023)
          : kind == 1 ? near_one
                      : random.below(3) * random.scattered(-1074, -1070);
    }
    const Numbers targets(points.begin(), points.begin() + 4000);
    Numbers counts(targets.size());
    convolve(one, points, {}, targets, counts);
    std::sort(points.begin(), points.end());
    for (std::size_t j = 0; j < targets.size(); ++j) {
      ASSERT_EQ(counts[j],
                std::upper_bound(points.begin(), points.end(), targets[j]) - points.begin());
    }
  }
}

TEST(Transforms, TakeEmptyAndOverlappingArrays) {
  const ExponentialSum f({{2}, {-1}});
  Numbers out = {7, 7};
  convolve(f, {}, {}, Numbers{1, 2}, out);
  EXPECT_EQ(out, (Numbers{0, 0}));
  gauss_transform(out, {}, {}, std::span<double>());
  for (const Numbers& points : {Numbers{0, 1, 3}, Numbers{3, 0, 1}}) {
    Numbers expected(3);
    convolve(f, points, points, points, expected, Side::kBoth);
    Numbers all = points;
    convolve(f, all, all, all, all, Side::kBoth);
    EXPECT_TRUE(same_bits(all, expected));
  }
}

TEST(Transforms, OverflowOnlyWhereTheirResultsDo) {
  Numbers out(2);
  gauss_transform(Numbers{-1.7e308, 1.7e308}, Numbers{1.5e308, -1.5e308},
                  Numbers{1.7e308, -1.7e308}, out, {1e-320});
  EXPECT_NEAR(out[0], -1.5e308, 1e297);
  convolve(ExponentialSum({{1e300}, {-1e-308}}), Numbers{-1e308}, Numbers{1e-300},
           Numbers{-1e308, 1e308}, out);
  EXPECT_DOUBLE_EQ(out[1], std::exp(-2));
}

TEST(Transforms, AndFitsIgnoreTheRoundingMode) {
  Random random(4);
  const Cloud c(Cloud::kSpread, random);
  const auto results = [&] {
    Numbers out(2 * c.targets.size());
    gauss_transform(c.sources, c.weights, c.targets, std::span(out).first(c.targets.size()));
    convolve(fit_power(0.5, 1, 10, {1e-4}).sum, c.sources, c.weights, c.targets,
             std::span(out).last(c.targets.size()));
    return out;
  };
  const Numbers nearest = results();
  in_each_directed_mode([&] { EXPECT_TRUE(same_bits(results(), nearest)); });
}

TEST(Transforms, RefuseBadInputBeforeAnyWrite) {
  const ExponentialSum f({{1}, {-1}});
  const Numbers good = {1, 2, 3};
  Numbers out = {7, 7, 7};
  EXPECT_REFUSED(convolve(f, Numbers{1, NAN, 3}, {}, good, out),
                 "sources[1] must be finite, but is nan");
  EXPECT_REFUSED(convolve(f, Numbers{NAN}, {}, good, out), "sources[0] must be finite");
  EXPECT_REFUSED(convolve(f, good, {}, Numbers{1, 2, kInfinity}, out),
                 "targets[2] must be finite, but is inf");
  EXPECT_REFUSED(gauss_transform(good, Numbers{-kInfinity, 1, 1}, good, out),
                 "weights[0] must be finite");
  EXPECT_REFUSED(gauss_transform(good, Numbers{1}, good, out),
                 "sources has 3 elements and weights has 1");
  EXPECT_REFUSED(gauss_transform(good, {}, Numbers{1}, out),
                 "targets has 1 elements and out has 3");
  EXPECT_REFUSED(gauss_transform(good, {}, good, out, {.variance = 0}),
                 "variance must be positive");
  EXPECT_REFUSED(gauss_transform(good, {}, good, out, {.tolerance = 1e-14}), "at least 1e-13");
  EXPECT_REFUSED(convolve(ExponentialSum({{1, 1}, {-1, 0.5}}), good, {}, good, out),
                 "must not grow, so its exponents[1] must be at most 0, but is 0.5");
  EXPECT_REFUSED(convolve(ExponentialSum({.polynomial = {1, 2}}), good, {}, good, out),
                 "polynomial[1] must be 0, but is 2");
  EXPECT_REFUSED(convolve(ExponentialSum({.weights = {1}, .exponents = {-1}, .origin = 800}), good,
                          {}, good, out),
                 "term 0 of the sum overflows");
  EXPECT_EQ(out, (Numbers{7, 7, 7}));
}

TEST(Transforms, AndFitsGiveTheSameFromC) {
  const Numbers x = {3, 1, 2};
  Numbers out(3);
  Numbers expected(3);
  expsum_series* fitted = nullptr;
  expsum_series* copy = nullptr;
  expsum_coefficients coefficients{};
  double error = 0;
  const Fit fit = fit_power(0.5, 1, 10, {1e-4, ErrorKind::kRelative});
  ASSERT_EQ(expsum_fit_power(0.5, 1, 10, 1e-4, EXPSUM_RELATIVE, &fitted, &error), EXPSUM_OK);
  EXPECT_EQ(error, fit.error);
  ASSERT_EQ(expsum_series_coefficients(fitted, &coefficients), EXPSUM_OK);
  coefficients.frequencies = coefficients.sine_weights = nullptr;
  ASSERT_EQ(expsum_series_create(&coefficients, &copy), EXPSUM_OK);
  expsum_series_destroy(fitted);
  EXPECT_EQ(
      expsum_convolve(copy, x.data(), x.data(), 3, x.data(), out.data(), 3, EXPSUM_BOTH_SIDES),
      EXPSUM_OK);
  convolve(fit.sum, x, x, x, expected, Side::kBoth);
  EXPECT_TRUE(same_bits(out, expected));
  EXPECT_EQ(expsum_convolve(copy, nullptr, nullptr, 3, x.data(), out.data(), 3, 0),
            EXPSUM_NULL_POINTER);
  EXPECT_EQ(expsum_convolve(copy, x.data(), nullptr, 3, x.data(), out.data(), 3, 3),
            EXPSUM_INVALID_ARGUMENT);
  expsum_series_destroy(copy);

  ASSERT_EQ(expsum_fit_gaussian(2, 1e-6, &fitted, nullptr), EXPSUM_OK);
  EXPECT_EQ(expsum_series_evaluate(fitted, x.data(), out.data(), 3), EXPSUM_OK);
  EXPECT_TRUE(same_bits(out, results_of(fit_gaussian(2, {1e-6}).sum, x)));
  expsum_series_destroy(fitted);
  EXPECT_EQ(expsum_gauss_transform(x.data(), nullptr, 3, x.data(), out.data(), 3, 2, 1e-9, 1),
            EXPSUM_OK);
  gauss_transform(x, {}, x, expected, {2, 1e-9, true});
  EXPECT_TRUE(same_bits(out, expected));
}

}  // namespace
}  // namespace expsum::test
