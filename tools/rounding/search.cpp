// Three references, each slower and closer than the one before, pass a result or hand it on: a
// parabola, the quick reference, and MPFR. Only MPFR can fail it.

#include "tools/rounding/search.h"

#include <array>
#include <stdexcept>

#include "tools/accuracy/runs.h"

namespace expsum::accuracy {
namespace {

// The quick reference passes a result that stays the same if it is off by this share. Wherever MPFR
// is asked, it must be four times as close.
constexpr double kQuickError = 0x1p-42;

// Neighbours decide whether an input takes the estimate or the kernel for double. Within this share
// of a midpoint, it is also tried alone, for the first, and as a single value, for the second.
constexpr double kNear = 0x1p-34;

bool is_same(float a, float b) {
  return kernels::bits_of(a) == kernels::bits_of(b) || (std::isnan(a) && std::isnan(b));
}

class RoundingSearch {
 public:
  explicit RoundingSearch(const Function<float>& function) : function_(function) {}

  void add_run(const float* x, const float* y) {
    const auto at = [&](int i) { return function_.quick({x[i], y[i]}); };
    if (is_rightly_not_finite(y, at)) {
      return;
    }
    const Parabola parabola(at, 0);
    // It cannot tell the sign of a zero, nor follow a function through one.
    const bool negative = std::signbit(at(0));
    const bool counts = parabola.is_confirmed() && negative == std::signbit(at(kRun - 1));
    bool passed[kRun];
    for (int i = 0; i < kRun; ++i) {
      passed[i] = parabola.is_within(0.5 - 2 * Parabola::kSlack, y[i], i);
    }
    for (int i = 0; i < kRun; ++i) {
      if (!counts || !passed[i] || std::signbit(y[i]) != negative) {
        add(x[i], y[i], at(i));
      }
    }
  }

  [[nodiscard]] const RoundingFindings& findings() const { return found_; }

 private:
  // What the errors of the quick reference and of the kernel for double are relative to.
  [[nodiscard]] double scale(float x, double value) const {
    return std::max({std::abs(value), function_.landscape.floor_at(x),
                     double{kernels::kSmallestNormal<float>}});
  }

  void add(float x, float y, double quick) {
    const auto passes = [&](double share) {
      const double error = std::isfinite(quick) ? share * scale(x, quick) : 0;
      const auto gives_y = [&](double size) {
        return is_same(static_cast<float>(std::copysign(size, quick)), y);
      };
      return gives_y(std::max(std::abs(quick) - error, 0.0)) && gives_y(std::abs(quick) + error);
    };
    if (passes(kNear)) {
      return;
    }
    float alone = 0;
    function_.array({&x, 1}, {&alone, 1});
    const std::array results = {y, alone, function_.value(x)};
    if (!passes(kQuickError) || !is_same(results[1], y) || !is_same(results[2], y)) {
      decide(x, results, quick);
    }
  }

  void decide(float x, const std::array<float, 3>& results, double quick) {
    ++found_.decided_by_mpfr;
    const Big exact = function_.exact(x);
    const double size = scale(x, exact.to_double());
    const bool is_right =
        std::ranges::all_of(results, [&](float y) { return is_same(y, exact.to_float()); });
    if (is_right && abs(exact - quick) > size * kQuickError / 4) {
      throw std::logic_error("the quick reference is too rough at the float with the bits " +
                             std::to_string(kernels::bits_of(x)));
    }
    // One more ULP without FMA, and half of one where the size of a subnormal result is raised.
    const Big reach = (function_.bound + 1.5) * 0x1p-52 * size;
    const Range ties = function_.landscape.ties;
    const bool is_hard = (abs(exact) - reach).to_float() < (abs(exact) + reach).to_float() &&
                         (x <= ties.lower || x > ties.upper);
    if (is_hard) {
      found_.hard.push_back({x, exact.to_float()});
    }
    if (!is_right) {
      if (!is_hard && found_.wrong_others == 0) {
        found_.first_wrong_other = x;
      }
      ++(is_hard ? found_.wrong_hard : found_.wrong_others);
    }
  }

  const Function<float>& function_;
  RoundingFindings found_;
};

}  // namespace

RoundingFindings search_rounding(const Function<float>& function, std::uint64_t first,
                                 std::uint64_t end) {
  RoundingSearch search(function);
  std::vector<float> y(kBatch);
  const auto visit = [&](const std::vector<float>& x) {
    function.array(x, y);
    for (std::size_t i = 0; i < x.size(); i += kRun) {
      search.add_run(&x[i], &y[i]);
    }
  };
  for_all_floats(visit, first, end);
  return search.findings();
}

}  // namespace expsum::accuracy
