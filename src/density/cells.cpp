#include "src/density/cells.h"

#include <algorithm>
#include <utility>

#include "src/generated/entries.h"
#include "src/targets/sums.h"

namespace expsum::detail::density {
namespace {

using kernels::kMatrixWidth;
using kernels::Matrix;
using Row = std::array<double, kMatrixWidth>;

constexpr std::size_t kLeastInACell = 24;

struct Extent {
  Point lower = {0, 0};
  Point upper = {0, 0};

  void add(Point way) {
    lower = {std::min(lower[0], way[0]), std::min(lower[1], way[1])};
    upper = {std::max(upper[0], way[0]), std::max(upper[1], way[1])};
  }
};

// Row k becomes row 0 times x^k, and over k! if asked.
void fill_powers(Matrix& powers, const Row& x, std::size_t rows, bool over_factorials) {
  for (std::size_t k = 1; k < rows; ++k) {
    const double inverse = over_factorials ? 1 / static_cast<double>(k) : 1;
    for (std::size_t i = 0; i < kMatrixWidth; ++i) {
      powers.at[k][i] = powers.at[k - 1][i] * (x[i] * inverse);
    }
  }
}

// 1, y, y², ..., y^15, in four short chains.
void fill_row(double* row, double y) {
  const double square = y * y;
  const double fourth = square * square;
  std::copy_n(std::array{1.0, y, square, square * y}.begin(), 4, row);
  for (std::size_t k = 4; k < 16; ++k) {
    row[k] = row[k - 4] * fourth;
  }
}

void add_product(const Matrix& a, const Matrix& b, Matrix& c, kernels::ProductSize size) {
  plane.call<&PlaneEntries::add_product>(&a, &b, &c, size);
}

}  // namespace

void Boxes::surround(std::span<const Target> targets) {
  const auto extent_from = [&](Point from) {
    Extent extent;
    for (const Target& target : targets) {
      extent.add(frame.way(from, target.place));
    }
    return extent;
  };
  const Point first = targets[0].place;
  const auto [least, most] = extent_from(first);
  const Point middle = {least[0] / 2 + most[0] / 2, least[1] / 2 + most[1] / 2};
  const Point turned_back = Frame{frame.cosine, -frame.sine}.way({0, 0}, middle);
  centre = {first[0] + turned_back[0], first[1] + turned_back[1]};
  // From the centre as it is rounded.
  const auto [below, above] = extent_from(centre);
  half = {std::max(-below[0], above[0]), std::max(-below[1], above[1])};
}

void Boxes::surround(const Cloud& sources, std::size_t count, Point one_of_them) {
  Extent extent;
  for (std::size_t i = 0; i < count; ++i) {
    extent.add(frame.way(one_of_them, {sources.along(0)[i], sources.along(1)[i]}));
  }
  origin = one_of_them;
  lower = extent.lower;
  side = {extent.upper[0] - lower[0], extent.upper[1] - lower[1]};
}

void Cells::sort_into_cells(const Cloud& sources, std::size_t count, const Boxes& boxes) {
  const Point cells = {boxes.cells(0), boxes.cells(1)};
  const Point width = {boxes.side[0] / cells[0], boxes.side[1] / cells[1]};
  const auto inverse = [](double a) { return a > 1e-300 ? 1 / a : 0; };
  const Point density = {inverse(width[0]), inverse(width[1])};
  const auto columns = static_cast<std::size_t>(cells[0]);
  const auto place_of = [&](std::size_t i) {
    return Point{sources.along(0)[i], sources.along(1)[i]};
  };
  const auto middle_of = [&](std::size_t cell) {
    const std::size_t row = cell / columns;
    return Point{boxes.lower[0] + (static_cast<double>(cell % columns) + 0.5) * width[0],
                 boxes.lower[1] + (static_cast<double>(row) + 0.5) * width[1]};
  };

  ends_.assign(columns * static_cast<std::size_t>(cells[1]), 0);
  cell_of_.resize(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Point way = boxes.frame.way(boxes.origin, place_of(i));
    const auto index = [&](std::size_t axis) {
      return static_cast<std::size_t>(static_cast<std::ptrdiff_t>(
          std::min((way[axis] - boxes.lower[axis]) * density[axis], cells[axis] - 1)));
    };
    cell_of_[i] = index(1) * columns + index(0);
    ++ends_[cell_of_[i]];
  }

  constexpr std::size_t kLoose = SIZE_MAX;
  std::size_t total = 0;
  for (std::size_t& end : ends_) {  // Until the sources are in, the starts.
    end = end < kLeastInACell ? kLoose : std::exchange(total, total + end);
  }
  sorted_.resize(total);
  loose_.resize(2, count - total);
  for (std::size_t i = 0, loose = 0; i < count; ++i) {
    const Point place = place_of(i);
    if (std::size_t& end = ends_[cell_of_[i]]; end != kLoose) {
      sorted_[end++] = {boxes.frame.way(boxes.origin, place),
                        sources.starts()[i] + squared_distance(boxes.centre, place)};
    } else {
      loose_.along(0)[loose] = place[0];
      loose_.along(1)[loose] = place[1];
      loose_.starts()[loose++] = sources.starts()[i];
    }
  }

  cells_.clear();
  const Point to_origin = boxes.frame.way(boxes.centre, boxes.origin);
  for (std::size_t cell = 0, start = 0; cell < ends_.size(); ++cell) {
    if (ends_[cell] != kLoose) {
      const Point middle = middle_of(cell);
      const std::span members(&sorted_[start], ends_[cell] - start);
      for (Source& source : members) {
        source.offset = {source.offset[0] - middle[0], source.offset[1] - middle[1]};
      }
      add_cell(members, {to_origin[0] + middle[0], to_origin[1] + middle[1]}, boxes.half);
      start = ends_[cell];
    }
  }
}

// Entry (a, b) of the moments is Σ e^(-r / 2) e_x^a e_y^b / a!, with r counted from the least,
// and with e times the half sides of the targets.
void Cells::add_cell(std::span<const Source> sources, Point from_targets, Point half) {
  const double least = std::ranges::min(sources, {}, &Source::r).r;
  moments_.resize(std::max(moments_.size(), cells_.size() + 1));
  Matrix& moments = moments_[cells_.size()];
  cells_.push_back({from_targets, least});
  for (std::size_t a = 0; a < kOrder; ++a) {
    std::fill_n(moments.at[a], kOrder, 0);
  }
  Matrix& along_x = (*work_)[0];
  Matrix& along_y = (*work_)[1];
  for (std::size_t done = 0; done < sources.size(); done += kMatrixWidth) {
    const std::size_t count = std::min(kMatrixWidth, sources.size() - done);
    Row x{};
    for (std::size_t i = 0; i < count; ++i) {
      const Source& source = sources[done + i];
      x[i] = source.offset[0] * half[0];
      along_x.at[0][i] = (least - source.r) / 2;
      fill_row(along_y.at[i], source.offset[1] * half[1]);
    }
    for_double::exp.array(along_x.at[0], along_x.at[0], count);
    fill_powers(along_x, x, kOrder, true);
    add_product(along_x, along_y, moments, {kOrder, kOrder, count});
  }
}

// For at most kMatrixWidth targets.
void Cells::evaluate(const Boxes& boxes, std::span<Target> targets) {
  std::array<Row, 2> u{};
  std::array<Row, 2> shares{};  // Of the half sides.
  for (std::size_t j = 0; j < targets.size(); ++j) {
    const Point way = boxes.frame.way(boxes.centre, targets[j].place);
    for (const std::size_t axis : {0, 1}) {
      u[axis][j] = way[axis];
      shares[axis][j] = way[axis] == 0 ? 0 : way[axis] / boxes.half[axis];
    }
  }
  Row least;
  least.fill(kernels::kFarthest);
  factors_.resize(cells_.size() * kMatrixWidth);
  for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
    const auto [way, r] = cells_[cell];
    for (std::size_t j = 0; j < kMatrixWidth; ++j) {
      const double own = r + u[0][j] * (u[0][j] - 2 * way[0]) + u[1][j] * (u[1][j] - 2 * way[1]);
      factors_[cell * kMatrixWidth + j] = own;
      least[j] = std::min(least[j], own);
    }
  }
  for (std::size_t i = 0; i < factors_.size(); ++i) {
    factors_[i] = std::max((least[i % kMatrixWidth] - factors_[i]) / 2, kernels::kLeastExponent);
  }
  for_double::exp.array(factors_.data(), factors_.data(), factors_.size());

  auto& [along_x, along_y, in_x] = *work_;
  std::fill_n(along_x.at[0], kMatrixWidth, 1);
  std::fill_n(along_y.at[0], kMatrixWidth, 1);
  fill_powers(along_x, shares[0], kOrder, false);
  fill_powers(along_y, shares[1], kOrder, true);
  Row sums{};
  for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
    for (std::size_t a = 0; a < kOrder; ++a) {
      std::fill_n(in_x.at[a], kMatrixWidth, 0);
    }
    add_product(moments_[cell], along_y, in_x, {kOrder, (targets.size() + 7) / 8 * 8, kOrder});
    Row series;
    plane.call<&PlaneEntries::column_products>(&in_x, &along_x, kOrder, series.data());
    for (std::size_t j = 0; j < kMatrixWidth; ++j) {
      sums[j] += series[j] * factors_[cell * kMatrixWidth + j];
    }
  }
  for (std::size_t j = 0; j < targets.size(); ++j) {
    targets[j].sum = {sums[j], least[j]};
  }
}

void Cells::find_sums(const Cloud& sources, std::size_t count, const Boxes& boxes,
                      std::span<Target> targets, const Poll& poll) {
  sort_into_cells(sources, count, boxes);
  double guess = 0;
  for (std::size_t done = 0; done < targets.size(); done += kMatrixWidth) {
    poll();
    const auto some = targets.subspan(done, std::min(kMatrixWidth, targets.size() - done));
    evaluate(boxes, some);
    for (std::size_t j = 0; j < some.size() && loose_.size() > 0; ++j) {
      const Scaled rest = loose_.sum_at(some[j].place.data(), loose_.size(), guess);
      some[j].sum = some[j].sum + rest;
      guess = rest.shift;
    }
  }
}

}  // namespace expsum::detail::density
