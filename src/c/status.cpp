#include "src/c/status.h"

#include <array>
#include <cstdio>
#include <new>
#include <string>
#include <system_error>

namespace expsum::detail {
namespace {

struct NullError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

thread_local std::array<char, 512> last_error{};

int record(int status, const char* message) {
  std::snprintf(last_error.data(), last_error.size(), "%s", message);
  return status;
}

}  // namespace

void refuse_stride(std::string_view caller, std::string_view name, std::size_t count) {
  refuse(caller, std::string(name) + "_stride is too large: " + std::to_string(count) +
                     " elements at that stride would reach outside the address space");
}

void refuse_null(std::string_view caller, std::string_view name) {
  throw NullError("expsum::" + std::string(caller) + ": " + std::string(name) +
                  " must not be null");
}

int status_of_exception() noexcept {
  try {
    throw;
  } catch (const NullError& error) {
    return record(EXPSUM_NULL_POINTER, error.what());
  } catch (const OverlapError& error) {
    return record(EXPSUM_OVERLAP, error.what());
  } catch (const StoppedError& error) {
    return record(EXPSUM_STOPPED, error.what());
  } catch (const std::system_error& error) {
    return record(EXPSUM_FILE_ERROR, error.what());
  } catch (const std::bad_alloc&) {
    return record(EXPSUM_OUT_OF_MEMORY, "expsum: out of memory");
  } catch (const std::exception& error) {
    return record(EXPSUM_INVALID_ARGUMENT, error.what());
  }
}

}  // namespace expsum::detail

const char* expsum_last_error(void) { return expsum::detail::last_error.data(); }

const char* expsum_status_message(int status) {
  switch (status) {
    case EXPSUM_OK:
      return "success";
    case EXPSUM_INVALID_ARGUMENT:
      return "an argument is out of range";
    case EXPSUM_NULL_POINTER:
      return "a pointer is null";
    case EXPSUM_OVERLAP:
      return "the input and output overlap in part";
    case EXPSUM_OUT_OF_MEMORY:
      return "out of memory";
    case EXPSUM_FILE_ERROR:
      return "a file cannot be read or written";
    case EXPSUM_STOPPED:
      return "the caller's function asked to stop";
    default:
      return "unknown status";
  }
}
