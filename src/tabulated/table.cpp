#include <expsum/table.hpp>

#include "src/checks.h"
#include "src/tabulated/calculus.h"
#include "src/tabulated/file.h"
#include "src/tabulated/problem.h"

namespace expsum {
namespace {

auto shared_table(detail::TableContents contents) {
  return std::make_shared<const detail::Tabulation>(std::move(contents));
}

template <class T>
void check_and_look_up(const detail::Tabulation& table, std::span<const T> x, std::span<T> y) {
  detail::check_arrays({detail::kTableCaller}, x, y);
  table(x.data(), y.data(), x.size());
}

}  // namespace

Table::Shared Table::made(const detail::Sampler& f, double lo, double hi,
                          const TableOptions& options) {
  return shared_table(detail::tabulate({f, lo, hi, {options.rtol, options.atol}, options.breaks}));
}

void Table::operator()(detail::Span<const double> x, detail::Span<double> y) const {
  check_and_look_up(*tabulation_, *x, *y);
}

void Table::operator()(detail::Span<const float> x, detail::Span<float> y) const {
  check_and_look_up(*tabulation_, *x, *y);
}

double Table::operator()(double x) const noexcept { return (*tabulation_)(x); }
float Table::operator()(float x) const noexcept { return (*tabulation_)(x); }

double Table::lo() const noexcept { return tabulation_->contents().lo; }
double Table::hi() const noexcept { return tabulation_->contents().hi; }
double Table::error() const noexcept { return tabulation_->contents().error; }

Table Table::derivative() const { return Table(shared_table(derivative_of(*tabulation_))); }
Table Table::integral() const { return Table(shared_table(integral_of(*tabulation_))); }
Table Table::inverse() const { return Table(shared_table(inverse_of(*tabulation_))); }

void Table::save(const std::filesystem::path& path) const {
  save_table(tabulation_->contents(), path);
}

Table Table::load(const std::filesystem::path& path) {
  return Table(shared_table(detail::load_table(path)));
}

}  // namespace expsum
