// The cases for the sums: beside the same formulas on other libraries, against N and x, and on
// threads.

#include <expsum/parallel.hpp>
#include <expsum/sums.hpp>
#include <stdexcept>

#include "bench/harness.h"

namespace expsum::bench {
namespace {

struct SumSubject {
  std::string name;
  PiecewiseSum sum;
  accuracy::Range near;
  accuracy::Range far;
};

std::vector<SumSubject> sum_subjects(Order order) {
  return {
      {"reciprocal_sum", ReciprocalSum(order), {0, 100}, {1e200, 1e300}},
      {"log_sum", LogSum(order), {1, 100}, {1e200, 1e300}},
      {"gaussian_sum", GaussianSum(order), {-9, 9}, {30, 1e3}},
      {"erf_sum", ErfSum(order), {-6, 6}, {1e200, 1e300}},
      {"log_sum_reduced", LogSum(order, LogSum::Form::kReduced), {1, 100}, {1e200, 1e300}},
      {"erf_sum_equal_parts", ErfSum(order, ErfSum::Form::kEqualParts), {-6, 6}, {1e200, 1e300}}};
}

// A ratio means nothing unless both sides compute the same thing.
void check_agreement(const SumSubject& subject, const Peer<double>& peer) {
  const std::vector<double> x = uniform_pattern<double>(subject.near)(64);
  std::vector<double> y(x.size());
  peer.call(x, y);
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (!(std::abs(y[i] - subject.sum(x[i])) < 1e-13)) {
      throw std::logic_error("the " + peer.name + " formula for " + subject.name +
                             " is another sum");
    }
  }
}

}  // namespace

void register_sums(const Harness& harness) {
  for (const int terms : {2, 4, 8, 10, 16, 32, 64}) {
    const Order order{terms, 4};
    for (const SumSubject& subject : sum_subjects(order)) {
      const auto work = [&](const Pattern<double>& pattern) {
        return Workload<double>{"sum", subject.name, "N" + std::to_string(terms), kHeadlineLength,
                                pattern};
      };
      const Workload<double> far = work(uniform_pattern<double>(subject.far));
      const Workload<double> special =
          work(mixed_pattern<double>(subject.near, accuracy::special_inputs<double>(), 2));
      std::vector<Contender<double>> contenders = {{"expsum", subject.sum}};
      if (terms == 8 || terms == 10) {
        contenders.insert(contenders.end(),
                          {{"far", subject.sum, far}, {"special", subject.sum, special}});
        for (const Peer<double>& peer : sum_peers(order)) {
          if (peer.function == subject.name) {
            check_agreement(subject, peer);
            contenders.push_back({peer.name, peer.call});
          }
        }
      }
      harness.compare(work(uniform_pattern<double>(subject.near)), contenders);
    }
  }

  const ReciprocalSum sum(Order{10, 4});
  const auto on = [&](int threads) {
    return [sum, threads](auto x, auto y) { parallel(sum, x, y, threads); };
  };
  harness.compare<double>(
      {"threads", "reciprocal_sum", "N10", 10'000'000, uniform_pattern<double>({0, 100})},
      {{"two", on(2)}, {"one", on(1)}});
}

}  // namespace expsum::bench
