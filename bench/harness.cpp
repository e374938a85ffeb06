#include "bench/harness.h"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <memory>

namespace expsum::bench {
namespace {

// A turn is long enough for the clock, and short enough for a round to see one state of the
// machine.
constexpr double kTurnNanoseconds = 100'000;

// The arrays of a workload, which start on a page.
template <class T>
class Arrays {
 public:
  explicit Arrays(const Workload<T>& work)
      : x_(allocate(work.length * (work.second ? 2 : 1), work.misalignment)),
        y_(allocate(work.length * work.results, 2 * work.misalignment)),
        in_place_(work.in_place) {
    fill(x_.first(work.length), work.pattern);
    if (work.second) {
      fill(x_.last(work.length), work.second);
    }
    std::fill(y_.begin(), y_.end(), T{0});  // Takes the page faults.
  }

  // In nanoseconds.
  [[nodiscard]] double time(const ArrayCall<T>& call, int repeats) const {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < repeats; ++i) {
      if (in_place_) {  // The copy is timed too: results are not valid input.
        std::copy(x_.begin(), x_.end(), y_.begin());
      }
      call(in_place_ ? y_ : x_, y_);
    }
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
               .count() /
           repeats;
  }

 private:
  std::span<T> allocate(std::size_t count, std::size_t offset) {
    constexpr std::size_t kPage = 4096;
    void* block = std::aligned_alloc(kPage, ((count + offset) * sizeof(T) / kPage + 1) * kPage);
    if (block == nullptr) {
      throw std::bad_alloc();
    }
    blocks_.emplace_back(block, std::free);
    return {static_cast<T*>(block) + offset, count};
  }

  static void fill(std::span<T> values, const Pattern<T>& make) {
    const std::vector<T> pattern = make(std::min(values.size(), kPatternLength));
    for (std::size_t i = 0; i < values.size(); i += pattern.size()) {
      std::copy_n(pattern.begin(), std::min(pattern.size(), values.size() - i), &values[i]);
    }
  }

  std::vector<std::shared_ptr<void>> blocks_;
  std::span<T> x_;
  std::span<T> y_;
  bool in_place_;
};

template <class T>
struct Turns {
  const Contender<T>* contender;
  std::shared_ptr<const Arrays<T>> arrays;
  int repeats = 1;
  std::vector<double> times{};
  std::vector<double> ratios{};
};

double median(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace

void Harness::print_heading() {
  std::puts("group,function,type,input,length,contender,ns,best_ns,ratio,ulp");
}

template <class T>
void Harness::compare(const Workload<T>& work, const std::vector<Contender<T>>& contenders) const {
  std::string name = work.group + "/" + work.function + "/" + std::string(accuracy::kTypeName<T>) +
                     "/" + work.input + "/" + std::to_string(work.length);
  if (!std::regex_search(name, filter_)) {
    return;
  }
  const auto shared = std::make_shared<const Arrays<T>>(work);
  std::vector<Turns<T>> all;
  for (const Contender<T>& contender : contenders) {
    all.push_back(
        {&contender, contender.work ? std::make_shared<const Arrays<T>>(*contender.work) : shared});
    const double once = std::min(all.back().arrays->time(contender.call, 1),
                                 all.back().arrays->time(contender.call, 1));
    all.back().repeats = 1 + static_cast<int>(kTurnNanoseconds / std::max(once, 1.0));
  }

  // A long array averages over the machine's moods by itself.
  const int rounds = work.length < 1'000'000 ? rounds_ : std::min(rounds_, 5);
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t turn = 0; turn < all.size(); ++turn) {
      Turns<T>& next = all[(turn + static_cast<std::size_t>(round)) % all.size()];
      if (work.length < 1'000'000) {  // Brings its code and tables into the caches.
        static_cast<void>(next.arrays->time(next.contender->call, 1));
      }
      next.times.push_back(next.arrays->time(next.contender->call, next.repeats) /
                           static_cast<double>(work.length));
    }
    for (Turns<T>& turns : all) {
      turns.ratios.push_back(turns.times.back() / all.front().times.back());
    }
  }

  std::replace(name.begin(), name.end(), '/', ',');
  for (const Turns<T>& turns : all) {
    std::printf("%s,%s,%.4g,%.4g,%.4g,", name.c_str(), turns.contender->name.c_str(),
                median(turns.times), *std::min_element(turns.times.begin(), turns.times.end()),
                median(turns.ratios));
    if (work.error) {
      std::printf("%.3g", work.error(turns.contender->call));
    }
    std::printf("\n");
  }
  std::fflush(stdout);
}

template void Harness::compare(const Workload<double>&,
                               const std::vector<Contender<double>>&) const;
template void Harness::compare(const Workload<float>&, const std::vector<Contender<float>>&) const;

}  // namespace expsum::bench
