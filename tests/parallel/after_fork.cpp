// Uses threads, forks, and calls expsum::parallel in the child and the grandchild, through the
// module two_threads.cpp. The argument says what the parent does first:
//
//   ours   calls the module
//   own    loads the module, and uses threads of its own
//   late   uses threads of its own, and leaves it to the child to load the module

#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <string_view>

namespace {

void* load() { return dlopen(EXPSUM_MODULE_FILE, RTLD_NOW); }

bool runs_on_two_threads() {
  void* module = load();
  return module != nullptr && reinterpret_cast<bool (*)()>(dlsym(module, "runs_on_two_threads"))();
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
  const std::string_view first = argc > 1 ? argv[1] : "";
  std::atomic<int> started = 0;
  if (first == "own" && load() == nullptr) {
    return 1;
  }
  if (first == "ours") {
    started = runs_on_two_threads() ? 2 : 0;
  } else {
#pragma omp parallel num_threads(2)
    ++started;
  }
  return started == 2 && descendants_finish(2) && runs_on_two_threads() ? 0 : 1;
}
