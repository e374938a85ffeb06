#include "src/dispatch.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "src/processor.h"

namespace expsum::detail {
namespace {

bool spells(std::string_view text, std::string_view lower_case) {
  const auto same = [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; };
  return std::equal(text.begin(), text.end(), lower_case.begin(), lower_case.end(), same);
}

const char* reason_against(std::string_view wanted) {
  const auto is_left_out = [&](std::string_view name) {
    return spells(wanted, name) && !is_built(name);
  };
  return std::any_of(kAllTargets.begin(), kAllTargets.end(), is_left_out)
             ? "was left out of this build by the option EXPSUM_TARGETS"
             : "is not a target that this processor runs";
}

std::size_t choose_target() {
  const char* wanted = std::getenv("EXPSUM_TARGET");  // NOLINT(concurrency-mt-unsafe)
  const std::size_t best = best_target();
  std::size_t named = best;
  while (wanted != nullptr && *wanted != '\0' && named != kUndecided &&
         !spells(wanted, kTargetNames[named])) {
    ++named;
  }
  const std::size_t choice = named != kUndecided ? named : best;
  std::size_t earlier = kUndecided;
  if (!chosen_target.compare_exchange_strong(earlier, choice, std::memory_order_relaxed)) {
    return earlier;  // Another thread was first.
  }
  if (wanted != nullptr && named == kUndecided) {
    const int callers_errno = errno;
    std::fprintf(stderr, "expsum: EXPSUM_TARGET=%.*s %s; using %s\n",
                 static_cast<int>(std::strcspn(wanted, "\n")), wanted, reason_against(wanted),
                 kTargetNames[best].data());
    errno = callers_errno;
  }
  return choice;
}

}  // namespace

constinit std::atomic<std::size_t> chosen_target = kUndecided;

std::size_t best_target() noexcept {
  const auto runnable = runnable_targets();
  return static_cast<std::size_t>(std::find_first_of(kTargetNames.begin(), kTargetNames.end(),
                                                     runnable.begin(), runnable.end()) -
                                  kTargetNames.begin());
}

std::size_t active_target() noexcept {
  const std::size_t chosen = chosen_target.load(std::memory_order_relaxed);
  return chosen != kUndecided ? chosen : choose_target();
}

}  // namespace expsum::detail
