// Prints the formulas that a kernel's code amounts to, one piece of its domain on each line.

#include <cstdio>
#include <expsum/expsum.hpp>
#include <iostream>
#include <numeric>
#include <stdexcept>
#include <string_view>
#include <unordered_set>

#include "tools/prove/record/pack.h"
#include "tools/prove/record/pieces.h"
// After the pack, which settles what target the kernels see.
#include "kernels/functions/erf-inl.h"
#include "kernels/functions/erfc-inl.h"
#include "kernels/functions/exp-inl.h"
#include "kernels/functions/gaussian-inl.h"
#include "kernels/functions/log-inl.h"
#include "kernels/sums/oscillation-inl.h"

namespace expsum::prove {
namespace {

enum class Negatives { kOwn, kOdd, kEven, kNone };

struct Subject {
  double (*shipped)(double);  // Null for a part of a kernel.
  Negatives negatives;
  std::size_t rows_in_memory = 0;
};

bool compares = true;

// The library must give what the formula does, at both ends of a piece and between them.
void compare(const Piece& piece, const Subject& subject) {
  const double middle = std::midpoint(piece.low, piece.high);
  for (const double size : {piece.low, std::midpoint(piece.low, middle), middle, piece.high}) {
    if (piece.at(size) != subject.shipped(piece.sign * size)) {
      throw std::runtime_error("the library differs from the record on " + piece.line());
    }
  }
}

// Prints a piece, unless another path or the other sign has the same.
void print(Piece piece, const Subject& subject) {
  static std::unordered_set<std::string> printed;
  if (compares && subject.shipped) {
    compare(piece, subject);
  }
  if (subject.negatives == Negatives::kOdd) {
    piece.result.factor *= piece.sign;
  }
  if (subject.negatives != Negatives::kOwn) {
    piece.sign = 1;
  }
  if (const auto [line, is_new] = printed.insert(piece.line()); is_new) {
    std::cout << *line << '\n';
  }
}

double lower_end(simd::Range<double> range) { return range.lower; }
double lower_end(simd::Window<double> window) { return std::ldexp(window.upper, -window.binades); }

template <class Kernel, class Target>
void record_paths(const Subject& subject, double sign) {
  using P = Recorded<Target>;
  const auto visit = [&](Piece piece) { print(std::move(piece), subject); };
  const double least = subject.negatives == Negatives::kNone ? 0x1p-1074 : 0;
  for_each_piece([](const Real& x) { return simd::evaluate_any(Kernel{}, P(x)).real; }, sign, least,
                 kernels::kLargest<double>, visit);
  for_each_piece(
      [](const Real& x) { return Kernel::template evaluate<simd::Input::kOrdinary>(P(x)).real; },
      sign, lower_end(Kernel::ordinary()), std::nextafter(Kernel::ordinary().upper, 0), visit);
}

template <class Kernel>
void record(const Subject& subject) {
  rows_in_memory = static_cast<std::int64_t>(subject.rows_in_memory);
  for (const double sign : {1, -1}) {
    if (sign > 0 || subject.negatives != Negatives::kNone) {
      record_paths<Kernel, Plain>(subject, sign);
      record_paths<Kernel, Scaling>(subject, sign);
    }
  }
}

// The sine or cosine of π r in the terms of the sums, whose bounds hold without FMA too.
template <class Target>
void record_half_angle(bool sine) {
  const auto kernel = [sine](const Recorded<Target>& r) {
    const simd::HalfAngle<Recorded<Target>> angle{r, r * r};
    return (sine ? angle.sine() : angle.cosine()).real;
  };
  const Subject subject{nullptr, sine ? Negatives::kOdd : Negatives::kEven};
  const auto visit = [&](Piece piece) { print(std::move(piece), subject); };
  // Below this the polynomials are constants, and a piece of its own spares Gappa every binade.
  constexpr double kFlat = 0x1p-29;
  for (const double sign : {1, -1}) {
    for_each_piece(kernel, sign, 0x1p-1000, kFlat, visit);
    for_each_piece(kernel, sign, kFlat, 0.5, visit);
  }
}

void record(std::string_view name) {
  if (name == "erf") {
    record<simd::Erf<double>>({[](double x) { return expsum::erf(x); }, Negatives::kOdd,
                               std::size(kernels::ErfTable<double>::kRows)});
  } else if (name == "erfc") {
    record<simd::Erfc<double>>({[](double x) { return expsum::erfc(x); }, Negatives::kOwn,
                                std::size(kernels::ErfcTable<double>::kRows)});
  } else if (name == "gaussian") {
    record<simd::UnitGaussian<double>>(
        {[](double x) { return expsum::gaussian(x); }, Negatives::kEven});
  } else if (name == "exp") {
    record<simd::Exp<double>>({[](double x) { return expsum::exp(x); }, Negatives::kOwn});
  } else if (name == "log") {
    record<simd::Log<double>>({[](double x) { return expsum::log(x); }, Negatives::kNone});
  } else if (name == "sine" || name == "cosine") {
    record_half_angle<Plain>(name == "sine");
    record_half_angle<Unfused>(name == "sine");
  } else {
    throw std::runtime_error("there is no kernel named " + std::string(name));
  }
}

}  // namespace
}  // namespace expsum::prove

int main(int argc, char** argv) try {
  using expsum::prove::compares;
  compares = argc == 2;
  if (!compares && (argc != 3 || std::string_view(argv[2]) != "--without-library")) {
    throw std::runtime_error("the arguments are NAME [--without-library]");
  }
  if (compares && std::string_view(expsum::active_target()) == "scalar") {
    throw std::runtime_error("the library must run on a target with FMA, but runs on scalar");
  }
  expsum::prove::record(argv[1]);
  return std::cout.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "expsum_record: %s\n", error.what());
  return 1;
}
