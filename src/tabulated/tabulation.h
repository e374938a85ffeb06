// A user's table in memory: its pieces, and the index by which the kernel finds them.
#pragma once

#include <memory>

#include "src/tabulated/pieces.h"
#include "src/targets/tables.h"

namespace expsum::detail {

class Tabulation {
 public:
  // A small index is quick to make, and leaves more to the search.
  enum class Index { kFast, kSmall };

  // There is a piece, the first starts at lo, and the last no later than hi.
  explicit Tabulation(TableContents contents, Index index = Index::kFast);
  Tabulation(const Tabulation&) = delete;
  Tabulation& operator=(const Tabulation&) = delete;
  ~Tabulation() = default;

  [[nodiscard]] const TableContents& contents() const { return contents_; }
  [[nodiscard]] const kernels::TablePlan& plan() const { return plan_; }

  // The number of the piece that holds a key of the range.
  [[nodiscard]] std::size_t piece_at(Key key) const;
  [[nodiscard]] Key last_key_of(std::size_t piece) const;

  // These check nothing.
  void operator()(const double* x, double* y, std::size_t count) const {
    tabulated_doubles.array(&plan_, x, y, count);
  }
  void operator()(const float* x, float* y, std::size_t count) const {
    tabulated_floats.array(&plan_, x, y, count);
  }
  double operator()(double x) const { return tabulated_doubles.value(&plan_, x); }
  float operator()(float x) const { return tabulated_floats.value(&plan_, x); }

  [[nodiscard]] std::vector<double> values_at(std::span<const double> x) const {
    std::vector<double> y(x.size());
    (*this)(x.data(), y.data(), x.size());
    return y;
  }

 private:
  [[nodiscard]] int shift_for(const Stretch& octave, Index index) const;
  void add_octave(const Stretch& octave, Index index);

  TableContents contents_;
  std::unique_ptr<kernels::TablePlan::Octaves> octaves_ =
      std::make_unique<kernels::TablePlan::Octaves>();
  std::vector<std::uint32_t> cells_;
  std::vector<kernels::TablePlan::Crowd> crowds_;
  std::vector<Key> starts_;
  std::vector<PieceRow> rows_;
  kernels::TablePlan plan_{};
};

}  // namespace expsum::detail
