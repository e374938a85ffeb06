// Makes the library's first call on several threads at once, and says which target it chose.

#include <atomic>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <expsum/expsum.hpp>
#include <latch>
#include <thread>
#include <vector>

int main() {
  constexpr int kThreads = 8;
  constexpr double kErfOfOne = 0.8427007929497148693;
  std::latch start(kThreads);
  std::atomic<bool> right = true;
  std::vector<std::thread> threads;
  threads.reserve(kThreads);
  for (int i = 0; i < kThreads; ++i) {
    threads.emplace_back([&] {
      start.arrive_and_wait();
      errno = EDOM;
      const double function = expsum::erf(1.0);
      const bool errno_kept = errno == EDOM;
      const double sum = expsum::ErfSum({10, 8})(1.0);
      if (!errno_kept || std::abs(function - kErfOfOne) > 3e-16 ||
          std::abs(sum - kErfOfOne) > 1e-15) {
        right = false;
      }
    });
  }
  for (std::thread& thread : threads) {
    thread.join();
  }
  const bool best = expsum::active_target() == expsum::supported_targets().front();
  std::printf("%s is %s\n", right ? expsum::active_target().data() : "A WRONG RESULT",
              best ? "the best" : "not the best");
  return right ? 0 : 1;
}
