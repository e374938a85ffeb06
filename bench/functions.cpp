// The functions: beside every peer, on every kind of input, and at every length.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <expsum/functions.hpp>
#include <limits>

#include "bench/subjects.h"
#include "tools/generated/names.h"
#include "tools/rounding/catalog.h"

namespace expsum::bench {
namespace {

template <class T>
std::vector<Contender<T>> contenders_for(const Subject<T>& subject, bool main_ones_only) {
  static const std::vector<Peer<T>> kPeers = function_peers<T>();
  std::vector<Contender<T>> contenders = {{"expsum", subject.call}};
  for (const Peer<T>& peer : kPeers) {
    const bool is_main = peer.name == "sleef" || peer.name == "libmvec" || peer.name == "vml-ha" ||
                         peer.name == "svml-ha";
    if (peer.function == subject.headline.function && (is_main || !main_ones_only)) {
      contenders.push_back({peer.name, peer.call});
    }
  }
  return contenders;
}

// Here the contenders are the kinds of input.
template <class T>
void register_inputs(const Harness& harness, const Subject<T>& subject,
                     const char* group = "input") {
  using Limits = std::numeric_limits<T>;
  const accuracy::Range range = subject.typical;
  const double width = range.upper - range.lower;
  std::vector<Contender<T>> contenders;
  const auto add = [&](const char* kind, const Pattern<T>& pattern) -> Workload<T>& {
    contenders.push_back({kind, subject.call, subject.work(group, kind)});
    contenders.back().work->pattern = pattern;
    return *contenders.back().work;
  };
  const std::vector<T> specials = accuracy::special_inputs<T>();
  add("random", uniform_pattern<T>(range));
  add("sorted", [range](std::size_t count) {
    std::vector<T> pattern = uniform_pattern<T>(range)(count);
    std::sort(pattern.begin(), pattern.end());
    return pattern;
  });
  add("narrow", uniform_pattern<T>({range.lower + 0.55 * width, range.lower + 0.56 * width}));
  add("tail", uniform_pattern<T>(subject.tail));
  add("huge", mixed_pattern<T>(range, {T{1e30}, T{-1e30}, Limits::max()}, 1));
  add("subnormal", uniform_pattern<T>({0, Limits::min()}));
  add("nan", mixed_pattern<T>(range, {Limits::quiet_NaN()}, 1));
  add("special", mixed_pattern<T>(range, specials, 1));
  add("mixed", mixed_pattern<T>(range, specials, 30));
  add("unaligned", uniform_pattern<T>(range)).misalignment = 1;
  if (!subject.headline.second && subject.headline.results == 1) {
    add("in-place", uniform_pattern<T>(range)).in_place = true;
  }
  harness.compare(subject.work(group, "kinds"), contenders);
}

template <class T>
void register_lengths(const Harness& harness, const Subject<T>& subject) {
  const bool is_erf = subject.headline.function == "erf";
  std::vector<Contender<T>> contenders = contenders_for(subject, true);
  if (is_erf) {
    contenders.push_back(
        {"memcpy", [](auto x, auto y) { std::memcpy(y.data(), x.data(), x.size_bytes()); }});
  }
  const std::vector<std::size_t> all = {1,   2,    4,      8,       16,        32,
                                        100, 1000, 10'000, 100'000, 1'000'000, 10'000'000};
  for (const std::size_t length : is_erf ? all : std::vector<std::size_t>{8, 100}) {
    harness.compare(subject.work("length", "random", length), contenders);
  }
}

// One call for each value, of our function or the C library's.
template <class T>
void register_values(const Harness& harness, const std::vector<Subject<T>>& subjects) {
  const auto add = [&](const char* name, const ArrayCall<T>& ours) {
    for (const Subject<T>& subject : subjects) {
      if (subject.headline.function == name) {
        const auto all = contenders_for(subject, false);
        harness.compare(subject.work("value", "random"),
                        {{"expsum", ours}, *std::ranges::find(all, "libm", &Contender<T>::name)});
      }
    }
  };
#define EXPSUM_ADD_VALUE(name, Kernel, letters, take)                        \
  add(#name, [](std::span<const T> x, std::span<T> y) {                      \
    const auto middle = x.begin() + y.size();                                \
    std::transform(x.begin(), take(middle, middle), y.begin(),               \
                   [](take(T a, T b)) { return expsum::name(take(a, b)); }); \
  });
  EXPSUM_C99_NAMES(EXPSUM_ADD_VALUE)
  EXPSUM_C23_NAMES(EXPSUM_ADD_VALUE)
}

// C23's functions, each beside its nearest relative.
template <class T>
void register_relatives(const Harness& harness, const std::vector<Subject<T>>& subjects) {
  const auto named = [&](const std::string& name) {
    return *std::ranges::find(subjects, name,
                              [](const auto& each) { return each.headline.function; });
  };
  for (const auto& [name, relative] : {std::pair("exp2m1", "expm1"),
                                       {"exp10m1", "expm1"},
                                       {"log2p1", "log1p"},
                                       {"log10p1", "log1p"},
                                       {"sincospi", "sincos"},
                                       {"tanpi", "tan"},
                                       {"asinpi", "asin"},
                                       {"acospi", "acos"},
                                       {"atanpi", "atan"},
                                       {"atan2pi", "atan2"}}) {
    const Subject<T> subject = named(name);
    harness.compare(subject.work("relative", "random"),
                    {{"expsum", subject.call}, {relative, named(relative).call}});
  }
}

template <class T>
void register_precision(const Harness& harness) {
  const std::vector<Subject<T>> subjects = function_subjects<T>();
  for (const Subject<T>& subject : subjects) {
    harness.compare(subject.headline, contenders_for(subject, false));
    if (subject.on_variates) {
      harness.compare(*subject.on_variates, contenders_for(subject, false));
    }
    register_inputs(harness, subject);
    register_lengths(harness, subject);
  }
  register_values(harness, subjects);
  register_relatives(harness, subjects);
}

// The correctly rounded floats, beside the peers' and our other floats.
void register_rounded(const Harness& harness) {
  const std::vector<Subject<float>> subjects = function_subjects<float>();
  const std::vector<Peer<float>> peers = rounded_peers();
  for (const accuracy::RoundedFunction& rounded : accuracy::rounded_catalog()) {
    const std::string& name = rounded.function.name;
    Subject<float> subject =
        *std::ranges::find(subjects, name, [](const auto& each) { return each.headline.function; });
    std::vector<Contender<float>> contenders = {{"expsum", rounded.function.array},
                                                {"1-ulp", subject.call}};
    if (const auto peer = std::ranges::find(peers, name, &Peer<float>::function);
        peer != peers.end()) {
      contenders.push_back({peer->name, peer->call});
    }
    subject.headline.group = "rounded";
    harness.compare(subject.headline, contenders);
    subject.call = rounded.function.array;
    register_inputs(harness, subject, "rounded-input");
  }
}

}  // namespace

void register_functions(const Harness& harness) {
  register_precision<double>(harness);
  register_precision<float>(harness);
  register_rounded(harness);
}

}  // namespace expsum::bench
