// Prints the formulas that a kernel's code amounts to, one piece of its domain on each line.

#include <cstdio>
#include <expsum/expsum.hpp>
#include <iostream>
#include <stdexcept>
#include <string_view>
#include <unordered_set>
#include <utility>

#include "tools/prove/record/pack.h"
#include "tools/prove/record/pieces.h"
// After the pack, which settles what target the kernels see.
#include "kernels/functions/all-inl.h"
#include "kernels/sums/oscillation-inl.h"

namespace expsum::prove {
namespace {

enum class Negatives { kOwn, kOdd, kEven };

constexpr double kLeast = 0x1p-1074;
constexpr double kMost = kernels::kLargest<double>;
constexpr double kBelowOne = 1 - 0x1p-53;

struct Interval {
  double lower = -kMost;
  double upper = kMost;
};

struct Subject {
  Negatives negatives = Negatives::kOwn;
  Interval domain{};  // Without its poles.
  bool takes_angles = false;
  bool adds_one = false;
  double (*shipped)(double) = nullptr;  // Null for a part of a kernel.
};

bool compares = true;
Interval wanted;

// The library must give what the formula does, at both ends of a piece and between them.
void compare(const Piece& piece, const Subject& subject) {
  const int gaps = piece.row ? 997 : 3;
  for (int i = 0; i <= gaps; ++i) {
    const double size = std::lerp(piece.low, piece.high, static_cast<double>(i) / gaps);
    if (const auto y = piece.at(size); y && *y != subject.shipped(piece.sign * size)) {
      throw std::runtime_error("the library differs from the record on " + piece.line());
    }
  }
}

// Prints a piece, unless another path or the other sign has the same.
void print(Piece piece, const Subject& subject) {
  static std::unordered_set<std::string> printed;
  piece.row = assumed_row;
  if (compares && subject.shipped) {
    compare(piece, subject);
  }
  if (subject.negatives != Negatives::kOwn && !piece.row) {
    piece.result.factor *= subject.negatives == Negatives::kOdd ? piece.sign : 1;
    piece.sign = 1;
  }
  if (const auto [line, is_new] = printed.insert(piece.line()); is_new) {
    std::cout << *line << '\n';
  }
}

// The general path, or whichever the kernel chooses.
template <class Kernel, class Target, bool kMayBeShort>
Real run(const Real& x) {
  const Recorded<Target> pack(x);
  is_branch_undecided = false;
  const Real y = kMayBeShort && simd::is_ordinary(Kernel{}, pack)
                     ? Kernel::template evaluate<simd::Input::kOrdinary>(pack).real
                     : simd::evaluate_any(Kernel{}, pack).real;
  return is_branch_undecided ? Real::unknown() : y;
}

void record_path(Real (*path)(const Real&), const Subject& subject, double sign) {
  const auto visit = [&](Piece piece) { print(std::move(piece), subject); };
  const double lower = std::max(subject.domain.lower, wanted.lower);
  const double upper = std::min(subject.domain.upper, wanted.upper);
  const double first = std::max(0.0, sign > 0 ? lower : -upper);
  const double last = sign > 0 ? upper : -lower;
  const auto record_within = [&](double from, double to) {
    if (std::max(first, from) <= std::min(last, to)) {
      for_each_piece(path, sign, std::max(first, from), std::min(last, to) + 0.0, visit);
    }
  };
  double start = 0;
  if (subject.adds_one) {  // On these pieces 1 + x is a constant, which spares the proof its error.
    for (const double end : {0x1p-54, 0x1p-53, 0x1.4p-53, 0x1p-52}) {
      record_within(std::exchange(start, std::nextafter(end, 1)), end);
    }
  }
  if (!subject.takes_angles) {
    return record_within(start, kMost);
  }
  record_within(start, kBelowOne);
  for (assumed_row = 0; *assumed_row < kRowsOfAngles; ++*assumed_row) {
    record_within(1, kMost);
  }
  assumed_row.reset();
}

template <class Kernel>
void record(Subject subject, double (*shipped)(double)) {
  subject.shipped = shipped;
  for (const auto path : {run<Kernel, Plain, false>, run<Kernel, Plain, true>,
                          run<Kernel, Scaling, false>, run<Kernel, Scaling, true>}) {
    record_path(path, subject, 1);
    record_path(path, subject, -1);
  }
}

// The sine or cosine of π r in the terms of the sums, whose bounds hold without FMA too.
template <class Target>
void record_half_angle(bool sine) {
  const auto kernel = [sine](const Recorded<Target>& r) {
    const simd::HalfAngle<Recorded<Target>> angle{r, r * r};
    return (sine ? angle.sine() : angle.cosine()).real;
  };
  const Subject subject{sine ? Negatives::kOdd : Negatives::kEven};
  const auto visit = [&](Piece piece) { print(std::move(piece), subject); };
  for (const double sign : {1, -1}) {
    for_each_piece(kernel, sign, 0x1p-1000, 0.5, visit);
  }
}

void record(std::string_view name) {
  using enum Negatives;
  constexpr Interval kPositive = {kLeast, kMost};
  constexpr double kAngle = simd::kOrdinaryAngle<double> * kBelowOne;
#define EXPSUM_RECORD(function, Kernel, ...)                                           \
  if (name == #function) {                                                             \
    return record<simd::Kernel<double>>({__VA_ARGS__},                                 \
                                        [](double x) { return expsum::function(x); }); \
  }
  EXPSUM_RECORD(erf, Erf, kOdd)
  EXPSUM_RECORD(erfc, Erfc, kOwn)
  EXPSUM_RECORD(gaussian, UnitGaussian, kEven)
  EXPSUM_RECORD(exp, Exp, kOwn)
  EXPSUM_RECORD(log, Log, kOwn, kPositive)
  EXPSUM_RECORD(erfcx, Erfcx, kOwn)
  EXPSUM_RECORD(normal_cdf, NormalCdf, kOwn)
  EXPSUM_RECORD(exp2, Exp2, kOwn)
  EXPSUM_RECORD(exp10, Exp10, kOwn)
  EXPSUM_RECORD(expm1, Expm1, kOwn)
  EXPSUM_RECORD(log2, Log2, kOwn, kPositive)
  EXPSUM_RECORD(log10, Log10, kOwn, kPositive)
  EXPSUM_RECORD(log1p, Log1p, kOwn, {-kBelowOne, kMost}, false, true)
  EXPSUM_RECORD(cbrt, Cbrt, kOdd)
  EXPSUM_RECORD(sinh, Sinh, kOdd)
  EXPSUM_RECORD(cosh, Cosh, kEven)
  EXPSUM_RECORD(tanh, Tanh, kOdd)
  EXPSUM_RECORD(asinh, Asinh, kOdd)
  EXPSUM_RECORD(acosh, Acosh, kOwn, {1, kMost})
  EXPSUM_RECORD(atanh, Atanh, kOdd, {-kBelowOne, kBelowOne})
  EXPSUM_RECORD(sin, Sin, kOdd, {-kAngle, kAngle}, true)
  EXPSUM_RECORD(cos, Cos, kEven, {-kAngle, kAngle}, true)
  EXPSUM_RECORD(asin, Asin, kOdd, {-1, 1})
  EXPSUM_RECORD(acos, Acos, kOwn, {-1, 1})
  EXPSUM_RECORD(atan, Atan, kOdd)
  EXPSUM_RECORD(sigmoid, Sigmoid, kOwn)
  EXPSUM_RECORD(logit, Logit, kOwn, {kLeast, kBelowOne})
  EXPSUM_RECORD(softplus, Softplus, kOwn)
  if (name != "sine" && name != "cosine") {
    throw std::runtime_error("there is no kernel named " + std::string(name));
  }
  record_half_angle<Plain>(name == "sine");
  record_half_angle<Unfused>(name == "sine");
}

}  // namespace
}  // namespace expsum::prove

int main(int argc, char** argv) try {
  using expsum::prove::compares;
  compares = argc < 2 || std::string_view(argv[argc - 1]) != "--without-library";
  const int words = argc - (compares ? 1 : 2);
  if (words != 1 && words != 3) {
    throw std::runtime_error("the arguments are NAME [LOWER UPPER] [--without-library]");
  }
  if (words == 3) {
    expsum::prove::wanted = {std::stod(argv[2]), std::stod(argv[3])};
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
