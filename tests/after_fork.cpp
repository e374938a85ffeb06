// Uses threads, forks, and calls expsum::parallel in the child and the grandchild. The argument
// says whose threads the parent uses: "ours", or with anything else its own.

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>
#include <string_view>
#include <vector>

namespace {

bool runs_on_two_threads() {
  std::vector<double> values(100'000, INFINITY);
  std::atomic<int> team = 0;
  expsum::parallel(
      [&](auto x, auto y) {
        team = omp_get_num_threads();
        expsum::erf(x, y);
      },
      values, values, 2);
  return team == 2 && std::ranges::count(values, 1.0) == std::ssize(values);
}

bool descendants_finish(int generations) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);  // Ends a hang.
    const bool right = runs_on_two_threads();
    _exit(right && (generations == 1 || descendants_finish(generations - 1)) &&
                  runs_on_two_threads()
              ? 0
              : 1);
  }
  int status = 1;
  return waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace

int main(int argc, char** argv) {
  std::atomic<int> started = 0;
  if (argc > 1 && argv[1] == std::string_view("ours")) {
    started = runs_on_two_threads() ? 2 : 0;
  } else {
#pragma omp parallel num_threads(2)
    ++started;
  }
  return started == 2 && descendants_finish(2) && runs_on_two_threads() ? 0 : 1;
}
