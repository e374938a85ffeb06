// Long work that lets other threads run, and that Ctrl-C can stop.
#pragma once

#include <chrono>
#include <exception>

#include "python/core/binding.h"

namespace expsum::python {

// binding.h says why this has no destructor and no catch (...).
template <class Action>
void without_gil(const Action& action) {
  std::exception_ptr failure;
  PyThreadState* state = PyEval_SaveThread();
  try {
    action();
  } catch (const PythonError&) {
    failure = std::current_exception();
  } catch (const std::exception&) {
    failure = std::current_exception();
  }
  PyEval_RestoreThread(state);
  if (failure) {
    std::rethrow_exception(failure);
  }
}

// Lets Python handle its signals, twenty times a second. True if a handler has raised an exception,
// for as long as that is pending. The caller need not hold the GIL.
inline bool is_interrupted() {
  using Clock = std::chrono::steady_clock;
  thread_local Clock::time_point next;
  if (Clock::now() < next) {
    return false;
  }
  const PyGILState_STATE state = PyGILState_Ensure();
  const bool has_failed = PyErr_Occurred() != nullptr || PyErr_CheckSignals() != 0;
  PyGILState_Release(state);
  if (!has_failed) {
    next = Clock::now() + std::chrono::milliseconds(50);
  }
  return has_failed;
}

inline void poll_signals() {
  if (is_interrupted()) {
    throw PythonError{};
  }
}

}  // namespace expsum::python
