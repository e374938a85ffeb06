#include "src/transforms/stream.h"

#include <algorithm>
#include <cmath>

#include "src/sums/model.h"
#include "src/transforms/weights.h"

namespace expsum {
namespace detail {
namespace {

constexpr std::string_view kStreamCaller = "Convolver";

// Later weights are not known, so only the amplitudes are scaled: to about 2^100. Sums then keep
// their low parts down to where results underflow, and 2^64 weights of this size do not overflow.
constexpr int kStreamExponent = 100;
constexpr double kLargestWeight = 1e250;

}  // namespace

Stream::Stream(const ExponentialSum& f, std::size_t channels)
    : groups_(rounding_to_nearest([&] { return Groups(kStreamCaller, f, kStreamExponent); })),
      channels_(channels),
      of_step_(groups_.rates.size()),
      of_no_gap_(of_step_) {
  if (channels == 0 || channels > sums_.max_size() / (of_step_.size() + 1)) {
    refuse(kStreamCaller, "channels", "at least 1, and few enough for memory",
           static_cast<double>(channels));
  }
  sums_.resize(channels * of_step_.size());
}

kernels::DoubleDouble Stream::half_gap_to(Time time) const {
  if (!std::isfinite(time.coarse)) {
    refuse(kStreamCaller, "time", "finite", time.coarse);
  }
  const Time last = last_.value_or(time);
  DoubleDouble half = DoubleDouble::sum(time.coarse * 0.5, last.coarse * -0.5);
  if (time.fine != last.fine) {
    half = half + DoubleDouble::sum(time.fine * 0.5, last.fine * -0.5);
  }
  if (half.high < 0 || (time.fine == last.fine && time.coarse < last.coarse)) {
    refuse(kStreamCaller, "time must not go back, but " + text(time.coarse + time.fine) + " is " +
                              text(-2 * half.high) + " before the last one added");
  }
  return half;
}

void Stream::check_channels(const char* name, std::size_t count) const {
  if (count != channels_) {
    refuse(kStreamCaller, std::string(name) + " must have a number for each of the " +
                              std::to_string(channels_) + " channels, but has " +
                              std::to_string(count));
  }
}

const Stream::Decays* Stream::known_decays(DoubleDouble half_gap) const {
  if (half_gap.high == 0) {
    return &of_no_gap_;
  }
  return half_gap.high == half_step_.high && half_gap.low == half_step_.low ? &of_step_ : nullptr;
}

void Stream::find_decays(DoubleDouble half_gap, Decays& decays) const {
  decays.resize(groups_.rates.size());
  for (std::size_t g = 0; g < decays.size(); ++g) {
    stream.call<&StreamEntries::find_decay>(&groups_.rates[g], half_gap.high, half_gap.low,
                                            &decays[g]);
  }
}

kernels::StreamStep Stream::step_with(const Decays& decays) const {
  return {groups_.rates.data(), groups_.at_start.data(), decays.data(), decays.size(), channels_};
}

void Stream::add(Time time, std::span<const double> weights) {
  check_channels("weights", weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (!std::islessequal(std::abs(weights[i]), kLargestWeight)) {
      refuse(kStreamCaller, "weights[" + std::to_string(i) + "]",
             "finite, and at most 1e250 in size", weights[i]);
    }
  }
  rounding_to_nearest([&] {
    const DoubleDouble half_gap = half_gap_to(time);
    if (known_decays(half_gap) == nullptr) {
      find_decays(half_gap, of_step_);
      half_step_ = half_gap;
    }
    const kernels::StreamStep step = step_with(*known_decays(half_gap));
    stream.call<&StreamEntries::add>(&step, sums_.data(), weights.data());
  });
  last_ = time;
}

void Stream::read(Time time, std::span<double> out) const {
  check_channels("out", out.size());
  rounding_to_nearest([&] {
    const DoubleDouble half_gap = half_gap_to(time);
    const Decays* known = known_decays(half_gap);
    Decays own;
    if (known == nullptr) {
      find_decays(half_gap, own);
    }
    const kernels::StreamStep step = step_with(known != nullptr ? *known : own);
    stream.call<&StreamEntries::read>(&step, sums_.data(), out.data());
    std::transform(out.begin(), out.end(), out.begin(), Rescaling(groups_.exponent));
  });
}

std::vector<double> Stream::saved() const {
  if (!last_) {
    return {};
  }
  std::vector<double> numbers = {last_->coarse, last_->fine};
  for (const auto& [high, low] : sums_) {
    for (const kernels::Lanes* lanes : {&high.real, &high.imaginary, &low.real, &low.imaginary}) {
      numbers.insert(numbers.end(), lanes->begin(), lanes->end());
    }
  }
  return numbers;
}

void Stream::restore(std::span<const double> numbers) {
  if (numbers.empty()) {
    return;
  }
  if (numbers.size() != 2 + sums_.size() * 4 * kernels::kGroupTerms) {
    refuse(kStreamCaller, "the saved state does not fit this sum and number of channels");
  }
  finite_survey(kStreamCaller, "the saved state", numbers);
  last_ = Time(numbers[0], numbers[1]);
  const double* next = numbers.data() + 2;
  for (auto& [high, low] : sums_) {
    for (kernels::Lanes* lanes : {&high.real, &high.imaginary, &low.real, &low.imaginary}) {
      std::copy_n(next, lanes->size(), lanes->begin());
      next += lanes->size();
    }
  }
}

}  // namespace detail

Convolver::Convolver(const ExponentialSum& f, std::size_t channels)
    : stream_(std::make_unique<detail::Stream>(f, channels)) {}

Convolver::Convolver(const Convolver& other)
    : stream_(std::make_unique<detail::Stream>(*other.stream_)) {}

Convolver& Convolver::operator=(const Convolver& other) {
  if (this != &other) {
    stream_ = std::make_unique<detail::Stream>(*other.stream_);
  }
  return *this;
}

Convolver::~Convolver() = default;

std::size_t Convolver::channels() const noexcept { return stream_->channels(); }

void Convolver::add(detail::Time time, detail::Span<const double> weights) {
  stream_->add(time, *weights);
}

void Convolver::read(detail::Time time, detail::Span<double> out) const {
  stream_->read(time, *out);
}

}  // namespace expsum
