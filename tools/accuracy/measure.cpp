#include "tools/accuracy/measure.h"

#include <algorithm>
#include <limits>
#include <map>

#include "kernels/format.h"
#include "tools/accuracy/sample.h"

namespace expsum::accuracy {
namespace {

constexpr std::size_t kBatch = 1 << 14;

template <class T, class R>
double error_in(T result, R truth) {
  using Limits = std::numeric_limits<T>;
  if (result == truth) {
    return 0;
  }
  if (std::isnan(result) || std::isnan(truth)) {
    return std::isnan(result) && std::isnan(truth) ? 0 : INFINITY;
  }
  const R beyond = R{kernels::power_of_two<T>(Limits::max_exponent - 1)} * 2;
  const R size = std::clamp<R>(std::abs(truth), Limits::min(), Limits::max());
  R binade = std::bit_cast<T>(kernels::bits_of(static_cast<T>(size)) & kernels::kInfinityBits<T>);
  binade = binade > size ? binade / 2 : binade;
  const R distance =
      std::abs(std::clamp<R>(result, -beyond, beyond) - std::clamp(truth, -beyond, beyond));
  return static_cast<double>(std::min<R>(distance / binade / Limits::epsilon(), 1e300));
}

// Screens inputs with the quick reference, and keeps the worst for MPFR.
template <class T>
class Screen {
 public:
  Screen(const Function<T>& function, const ArrayCall<T>& call, std::optional<Range> range)
      : function_(function), call_(call), range_(range) {}

  void add(std::vector<T> inputs) {
    if (range_) {
      std::erase_if(inputs, [&](T x) { return !(range_->lower <= x && x <= range_->upper); });
    }
    results_.resize(inputs.size());
    call_(inputs, results_);
    worst_.count += inputs.size();
    worst_.results.add(results_);
    using R = typename Function<T>::Reference;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const double error =
          error_in(results_[i],
                   function_.quick({inputs[i], results_[i], static_cast<R>(function_.variance)}));
      if (error > threshold_) {
        keep(error, inputs[i], results_[i]);
      }
    }
  }

  [[nodiscard]] std::vector<T> suspects() const {
    std::vector<T> inputs;
    for (const auto& [error, point] : kept_) {
      inputs.push_back(point.first);
    }
    return inputs;
  }

  [[nodiscard]] Worst confirmed() const {
    Worst worst = worst_;
    for (const auto& [error, point] : kept_) {
      const double ulps = exact_error(function_, point.first, point.second);
      if (ulps >= worst.ulps) {
        worst.ulps = ulps;
        worst.input = point.first;
      }
    }
    return worst;
  }

 private:
  static constexpr std::size_t kKept = 32;

  void keep(double error, T input, T result) {
    kept_.try_emplace(error, input, result);
    if (kept_.size() > kKept) {
      kept_.erase(kept_.begin());
      threshold_ = kept_.begin()->first;
    }
  }

  const Function<T>& function_;
  const ArrayCall<T>& call_;
  std::optional<Range> range_;
  std::vector<T> results_;
  std::map<double, std::pair<T, T>> kept_;
  double threshold_ = -1;
  Worst worst_;
};

template <class Visit>
void for_all_floats(const Visit& visit) {
  std::vector<float> inputs(kBatch);
  for (std::uint64_t first = 0; first < std::uint64_t{1} << 32; first += kBatch) {
    for (std::size_t i = 0; i < kBatch; ++i) {
      inputs[i] = std::bit_cast<float>(static_cast<std::uint32_t>(first + i));
    }
    visit(inputs);
  }
}

}  // namespace

template <class T>
double ulp_error(T result, long double truth) {
  return error_in(result, truth);
}

template <class T>
double exact_error(const Function<T>& function, T x, T result) {
  return ulp_error(result, function.exact(x, function.variance).to_long_double());
}

template <class T>
Worst worst_among(const Function<T>& function, const ArrayCall<T>& call,
                  const std::vector<T>& inputs) {
  Screen<T> screen(function, call, std::nullopt);
  screen.add(inputs);
  return screen.confirmed();
}

template <class T>
Worst worst_sampled(const Function<T>& function, const ArrayCall<T>& call, const Search& search) {
  Random random(search.seed);
  Screen<T> screen(function, call, search.range);
  screen.add(structured_inputs<T>(function.landscape, random));
  for (std::uint64_t done = 0; done < search.samples; done += kBatch) {
    const std::size_t count = std::min<std::uint64_t>(kBatch, search.samples - done);
    screen.add(search.range ? uniform_inputs<T>(*search.range, count, random)
                            : random_inputs<T>(function.landscape, count, random));
  }

  // Errors are largest where a table entry and the binade are unlucky, which holds for a stretch.
  constexpr int kRounds = 8;
  const std::uint64_t tries = std::clamp<std::uint64_t>(search.samples / 2000, 16, kBatch);
  for (int round = 0; round < kRounds; ++round) {
    for (const T suspect : screen.suspects()) {
      std::vector<T> nearby(tries);
      for (T& x : nearby) {
        x = suspect *
            static_cast<T>(1 + random.scattered(-std::numeric_limits<T>::digits / 2 - 8, -6));
      }
      screen.add(nearby);
    }
  }
  return screen.confirmed();
}

Worst worst_exhaustive(const Function<float>& function, const ArrayCall<float>& call,
                       std::optional<Range> range) {
  Screen<float> screen(function, call, range);
  for_all_floats([&](const std::vector<float>& inputs) { screen.add(inputs); });
  return screen.confirmed();
}

Hash hash_exhaustive(const ArrayCall<float>& call) {
  Hash hash;
  std::vector<float> results(kBatch);
  for_all_floats([&](const std::vector<float>& inputs) {
    call(inputs, results);
    hash.add(results);
  });
  return hash;
}

#define EXPSUM_INSTANTIATE(T)                                                                 \
  template double ulp_error(T, long double);                                                  \
  template double exact_error(const Function<T>&, T, T);                                      \
  template Worst worst_among(const Function<T>&, const ArrayCall<T>&, const std::vector<T>&); \
  template Worst worst_sampled(const Function<T>&, const ArrayCall<T>&, const Search&);
EXPSUM_INSTANTIATE(double)
EXPSUM_INSTANTIATE(float)

}  // namespace expsum::accuracy
