// The Table of the C interface.

#include <expsum/table.hpp>

#include "src/c/status.h"
#include "src/tabulated/pieces.h"

struct expsum_table {
  expsum::Table value;
};

namespace expsum::detail {
namespace {

const Table& table_in(const expsum_table* table) {
  return not_null(kTableCaller, "table", table).value;
}

template <class Make>
int hand_over_table(expsum_table** result, const Make& make) {
  return status_of([&] {
    expsum_table*& handle = not_null(kTableCaller, "result", result);
    handle = new expsum_table{make()};
  });
}

template <class T>
int c_look_up(const expsum_table* table, Strided<const T> x, Strided<T> y, std::size_t n) {
  return status_of([&] {
    const Table& f = table_in(table);
    const auto contiguous = [&f](const T* from, T* to, std::size_t count) {
      f(std::span(from, count), std::span(to, count));
    };
    on_c_arrays(kTableCaller, contiguous, x, y, n);
  });
}

}  // namespace
}  // namespace expsum::detail

int expsum_table_create(expsum_sampler f, void* data, double lo, double hi, double rtol,
                        double atol, const double* breaks, size_t break_count,
                        expsum_table** result) {
  using namespace expsum::detail;
  return hand_over_table(result, [&] {
    not_null(kTableCaller, "f", f);
    const auto sample = [&](std::span<const double> x, std::span<double> y) {
      if (const int code = f(x.data(), y.data(), x.size(), data); code != 0) {
        throw StoppedError("expsum::Table: f returned " + std::to_string(code));
      }
    };
    const std::span<const double> places = c_array(kTableCaller, "breaks", breaks, break_count);
    return expsum::Table(sample, lo, hi,
                         {rtol,
                          atol == EXPSUM_NO_ATOL ? std::nullopt : std::optional(atol),
                          {places.begin(), places.end()}});
  });
}

void expsum_table_destroy(expsum_table* table) { delete table; }

int expsum_table_evaluate(const expsum_table* table, const double* x, double* y, size_t n) {
  return expsum_table_evaluate_strided(table, x, 1, y, 1, n);
}

int expsum_table_evaluatef(const expsum_table* table, const float* x, float* y, size_t n) {
  return expsum_table_evaluatef_strided(table, x, 1, y, 1, n);
}

int expsum_table_evaluate_strided(const expsum_table* table, const double* x, ptrdiff_t x_stride,
                                  double* y, ptrdiff_t y_stride, size_t n) {
  using namespace expsum::detail;
  return c_look_up(table, strided(x, x_stride), strided(y, y_stride), n);
}

int expsum_table_evaluatef_strided(const expsum_table* table, const float* x, ptrdiff_t x_stride,
                                   float* y, ptrdiff_t y_stride, size_t n) {
  using namespace expsum::detail;
  return c_look_up(table, strided(x, x_stride), strided(y, y_stride), n);
}

double expsum_table_value(const expsum_table* table, double x) {
  return table != nullptr ? table->value(x) : expsum::detail::kNoNumber;
}

int expsum_table_describe(const expsum_table* table, double* lo, double* hi, double* error) {
  using namespace expsum::detail;
  return status_of([&] {
    const expsum::Table& f = table_in(table);
    for (const auto& [to, value] : {std::pair(lo, f.lo()), {hi, f.hi()}, {error, f.error()}}) {
      if (to != nullptr) {
        *to = value;
      }
    }
  });
}

int expsum_table_derivative(const expsum_table* table, expsum_table** result) {
  using namespace expsum::detail;
  return hand_over_table(result, [&] { return table_in(table).derivative(); });
}

int expsum_table_integral(const expsum_table* table, expsum_table** result) {
  using namespace expsum::detail;
  return hand_over_table(result, [&] { return table_in(table).integral(); });
}

int expsum_table_inverse(const expsum_table* table, expsum_table** result) {
  using namespace expsum::detail;
  return hand_over_table(result, [&] { return table_in(table).inverse(); });
}

int expsum_table_save(const expsum_table* table, const char* path) {
  using namespace expsum::detail;
  return status_of([&] { table_in(table).save(&not_null(kTableCaller, "path", path)); });
}

int expsum_table_load(const char* path, expsum_table** result) {
  using namespace expsum::detail;
  return hand_over_table(
      result, [&] { return expsum::Table::load(&not_null(kTableCaller, "path", path)); });
}
