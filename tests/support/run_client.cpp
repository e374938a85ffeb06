// Runs a client's loops. The first argument is what must hold:
//
//   same      every result has expsum's bits
//   alone     that, and no libmvec is loaded
//   differs   some do not, so a match is no accident, but typical ones are close: the old library
//   takes its arguments and leaves its results in the same places
//
// The second is a flag of /proc/cpuinfo that the client needs.

#include <cmath>
#include <cstdio>
#include <fstream>

#include "tests/support/cases.h"
#include "tests/support/client.h"

namespace {

using namespace expsum::test;

constexpr std::size_t kCount = 256;

bool mentions(const char* file, const std::string& word) {
  std::ifstream text(file);
  for (std::string line; std::getline(text, line);) {
    if (line.find(word) != std::string::npos) {
      return true;
    }
  }
  return false;
}

struct Tally {
  int loops = 0;
  int different = 0;
  int far_off = 0;

  template <class T>
  void run(const std::string& function, void (*loop)(T*, T*, int)) {
    static const std::vector<Case<T>> kCases = cases<T>(kCount);
    const Case<T>& c = *std::ranges::find(kCases, function, &Case<T>::name);
    TwoArrays<T> arrays = c.before;
    loop(arrays.first.data(), arrays.second.data(), kCount);
    const auto close = [](T a, T b) { return std::abs(a - b) <= 1e-3 * (std::abs(b) + 1e-3); };
    const auto all_close = [&](const auto& a, const auto& b) {
      return std::equal(a.begin(), a.begin() + kCount / 2, b.begin(), close);
    };
    ++loops;
    different += c.matches(arrays) ? 0 : 1;
    far_off +=
        all_close(arrays.first, c.after.first) && all_close(arrays.second, c.after.second) ? 0 : 1;
  }
};

}  // namespace

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): that would fail the test.
  constexpr int kSkipped = 77;
  if (argc > 2 && !mentions("/proc/cpuinfo", argv[2])) {
    return kSkipped;
  }
  const std::string wanted = argc > 1 ? argv[1] : "";
  Tally tally;
  for (const Loop* loop = kClientLoops; loop->function != nullptr; ++loop) {
    tally.run(loop->function, loop->on_doubles);
    tally.run(loop->function, loop->on_floats);
  }
  std::printf("of %d loops, %d differ from expsum's results, and %d by much\n", tally.loops,
              tally.different, tally.far_off);
  const bool right =
      tally.loops > 50 && tally.far_off == 0 && (tally.different > 0) == (wanted == "differs");
  return right && !(wanted == "alone" && mentions("/proc/self/maps", "libmvec.so")) ? 0 : 1;
}
