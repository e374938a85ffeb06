// The Gauss transform in the plane, against direct sums in MPFR.

#include <expsum/expsum.h>

#include <cmath>
#include <expsum/whole_range.hpp>
#include <map>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

using Pairs = std::vector<std::array<double, 2>>;

// Weights are added up for each different point first, so that crowds of ties are cheap to check.
class PlaneTruth {
 public:
  PlaneTruth(const Pairs& sources, const std::vector<double>& weights) {
    for (std::size_t i = 0; i < sources.size(); ++i) {
      const double weight = weights.empty() ? 1 : weights[i];
      by_point_[sources[i]] = by_point_[sources[i]] + weight;
      total_ = total_ + std::abs(weight);
    }
  }

  // As a share of all weights.
  [[nodiscard]] double error(std::array<double, 2> target, double variance, double result) const {
    accuracy::Big sum = 0;
    for (const auto& [point, weight] : by_point_) {
      const accuracy::Big x = accuracy::Big(point[0]) - target[0];
      const accuracy::Big y = accuracy::Big(point[1]) - target[1];
      const accuracy::Big exponent = (x * x + y * y) / variance / -2;
      sum = exponent < -60 ? sum : sum + weight * exp(exponent);
    }
    return (abs(sum - result) / total_).to_double();
  }

 private:
  std::map<std::array<double, 2>, accuracy::Big> by_point_;
  accuracy::Big total_;
};

enum class Spread { kEven, kClusters, kOnALine, kOutliers, kOffset, kOnePoint };

// In standard deviations. There are 40 different points at most, each many times.
Pairs crowd(Spread spread, std::size_t count, double deviation, accuracy::Random& random) {
  Pairs different(spread == Spread::kOnePoint ? 1 : 40);
  for (auto& point : different) {
    for (double& part : point) {
      const double even = random.uniform({-7, 7});
      part = deviation * (spread == Spread::kClusters ? std::round(even / 4) * 4 + even * 1e-9
                          : spread == Spread::kOffset ? 3e14 + even
                                                      : even);
      part = spread == Spread::kOutliers && random.below(8) == 0 ? random.scattered(-1074, 1024)
                                                                 : part;
    }
    point[0] = spread == Spread::kOnALine ? 0 : point[0];
  }
  Pairs points(count);
  for (std::size_t i = 0; i < count; ++i) {
    points[i] = different[i < different.size() ? i : random.bits() % different.size()];
  }
  return points;
}

void expect_plane_within(Spread spread, std::size_t count, GaussOptions options,
                         accuracy::Random& random) {
  SCOPED_TRACE(testing::Message() << static_cast<int>(spread) << ", " << count << ", "
                                  << options.variance);
  const Pairs sources = crowd(spread, count, std::sqrt(options.variance), random);
  const Pairs targets =
      random.below(3) == 0 ? sources : crowd(spread, count, std::sqrt(options.variance), random);
  std::vector<double> weights(random.below(2) == 0 ? 0 : count);
  const double scale = random.scattered(-900, 900);
  for (double& weight : weights) {
    weight = scale * random.uniform({-0.3, 1});
  }
  std::vector<double> out(count);
  gauss_transform(sources, weights, targets, out, options);
  const PlaneTruth truth(sources, weights);
  for (std::size_t j = 0; j < std::min<std::size_t>(count, 20); ++j) {
    ASSERT_LE(truth.error(targets[j], options.variance, out[j]), options.tolerance);
  }
}

TEST(Plane, MeetsTheToleranceByPairsAndByExpansions) {
  accuracy::Random random(1);
  for (const Spread spread : {Spread::kEven, Spread::kClusters, Spread::kOnALine, Spread::kOutliers,
                              Spread::kOffset, Spread::kOnePoint}) {
    for (const GaussOptions options : {GaussOptions{1, 1e-13}, {0.9e-300, 1e-9}, {1.6e301, 1e-3}}) {
      expect_plane_within(spread, 30, options, random);
      expect_plane_within(spread, 900, options, random);
    }
  }
}

TEST(Plane, ThoroughlyTheErrorDoesNotGrowWithTheCrowd) {
  accuracy::Random random(2);
  for (int round = 0; round < 60; ++round) {
    const GaussOptions options = {random.uniform({1, 4}),
                                  std::max(std::pow(10, random.uniform({-15, -2})), 1e-13)};
    expect_plane_within(Spread::kOnePoint, round == 0 ? 500'000 : 400, options, random);
  }
  for (const double variance : {5e-324, 1.7e308}) {
    expect_plane_within(Spread::kEven, 900, {variance, 1e-13}, random);
  }
}

TEST(Plane, AllFormsGiveTheSameBits) {
  accuracy::Random random(3);
  const Pairs points = crowd(Spread::kEven, 800, 1, random);
  std::vector<double> weights = accuracy::uniform_inputs<double>({0, 1}, points.size(), random);
  std::vector<double> expected(points.size());
  gauss_transform(points, weights, points, expected, {2, 1e-6});
  std::vector<double> out(points.size());
  in_each_directed_mode([&] {
    const double* flat = points.front().data();
    EXPECT_EQ(expsum_gauss_transform_2d(flat, weights.data(), 800, flat, out.data(), 800, 2, 1e-6),
              EXPSUM_OK);
    EXPECT_TRUE(same_bits(out, expected));
  });
  gauss_transform(points, weights, points, weights, {2, 1e-6});
  EXPECT_TRUE(same_bits(weights, expected));
  gauss_transform(Pairs(), {}, points, out);
  EXPECT_TRUE(same_bits(out, std::vector<double>(800, 0)));
}

TEST(Plane, BadArgumentsAreRefusedBeforeAnyWrite) {
  const Pairs good = {{0, 0}, {1, 1}};
  const Pairs bad = {{0, 0}, {1, NAN}};
  std::vector<double> out = {7, 7};
  EXPECT_REFUSED(gauss_transform(bad, {}, good, out), "sources[1][1] must be finite");
  EXPECT_REFUSED(gauss_transform(good, {}, bad, out), "targets[1][1] must be finite");
  EXPECT_REFUSED(gauss_transform(good, bad[1], good, out), "weights[1] must be finite");
  EXPECT_REFUSED(gauss_transform(good, std::span(out).first(1), good, out), "same length");
  EXPECT_REFUSED(gauss_transform(good, {}, std::span(good).first(1), out), "same length");
  EXPECT_REFUSED(gauss_transform(good, {}, good, out, {.variance = 0}), "variance must be");
  EXPECT_REFUSED(gauss_transform(good, {}, good, out, {.tolerance = 1e-14}), "at least 1e-13");
  EXPECT_REFUSED(gauss_transform(good, {}, good, out, {.cumulative = true}), "not in the plane");
  EXPECT_EQ(expsum_gauss_transform_2d(nullptr, nullptr, 1, nullptr, nullptr, 0, 1, 1),
            EXPSUM_NULL_POINTER);
  EXPECT_TRUE(same_bits(out, {7, 7}));
}

}  // namespace
}  // namespace expsum::test
