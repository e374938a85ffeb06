// The Convolver of the C interface.

#include <expsum/convolver.hpp>

#include "src/c/series.h"
#include "src/c/status.h"

struct expsum_convolver {
  expsum::Convolver value;
};

namespace expsum::detail {
namespace {

constexpr std::string_view kHandleCaller = "Convolver";

template <class Make>
int hand_over_convolver(expsum_convolver** convolver, const Make& make) {
  return status_of([&] {
    expsum_convolver*& result = not_null(kHandleCaller, "convolver", convolver);
    result = new expsum_convolver{make()};
  });
}

int c_add(expsum_convolver* convolver, Time time, const double* weights, std::size_t n) {
  return status_of([&] {
    not_null(kHandleCaller, "convolver", convolver)
        .value.add(time, c_array(kHandleCaller, "weights", weights, n));
  });
}

int c_read(const expsum_convolver* convolver, Time time, double* out, std::size_t n) {
  return status_of([&] {
    not_null(kHandleCaller, "convolver", convolver)
        .value.read(time, c_array(kHandleCaller, "out", out, n));
  });
}

}  // namespace
}  // namespace expsum::detail

int expsum_convolver_create(const expsum_series* series, size_t channels,
                            expsum_convolver** convolver) {
  using namespace expsum::detail;
  return hand_over_convolver(convolver, [&] {
    return expsum::Convolver(not_null(kHandleCaller, "series", series).value, channels);
  });
}

int expsum_convolver_copy(const expsum_convolver* original, expsum_convolver** convolver) {
  using namespace expsum::detail;
  return hand_over_convolver(convolver,
                             [&] { return not_null(kHandleCaller, "original", original).value; });
}

void expsum_convolver_destroy(expsum_convolver* convolver) { delete convolver; }

int expsum_convolver_add(expsum_convolver* convolver, double time, const double* weights,
                         size_t n) {
  return expsum::detail::c_add(convolver, time, weights, n);
}

int expsum_convolver_read(const expsum_convolver* convolver, double time, double* out, size_t n) {
  return expsum::detail::c_read(convolver, time, out, n);
}

int expsum_convolver_add_int64(expsum_convolver* convolver, int64_t time, const double* weights,
                               size_t n) {
  return expsum::detail::c_add(convolver, time, weights, n);
}

int expsum_convolver_read_int64(const expsum_convolver* convolver, int64_t time, double* out,
                                size_t n) {
  return expsum::detail::c_read(convolver, time, out, n);
}
