#include "src/checks.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <expsum/detail/span.hpp>
#include <numeric>

namespace expsum::detail {
namespace {

std::string message(std::string_view caller, const std::string& reason) {
  return "expsum::" + std::string(caller) + ": " + reason;
}

std::string printed(const char* format, int decimals, double value) {
  std::array<char, 400> digits{};
  std::snprintf(digits.data(), digits.size(), format, decimals, value);
  return digits.data();
}

double parsed(const std::string& digits) { return std::strtod(digits.c_str(), nullptr); }

std::string both(const Operands& operands) {
  return std::string(operands.first) + " and " + operands.second;
}

OverlapError overlap_error(const Operands& operands, const char* rule, const std::string& start) {
  return OverlapError(
      message(operands.caller, both(operands) + " must " +
                                   (operands.may_be_the_same ? "be the same array or " : "") +
                                   rule + ", but " + operands.second + " starts " + start));
}

// Whether distance + k y_stride = i x_stride for some i and k below count.
bool share_an_element(std::ptrdiff_t distance, std::ptrdiff_t x_stride, std::ptrdiff_t y_stride,
                      std::ptrdiff_t count) {
  const std::ptrdiff_t x_last = (count - 1) * x_stride;
  const std::ptrdiff_t y_last = distance + (count - 1) * y_stride;
  const std::ptrdiff_t x_low = std::min<std::ptrdiff_t>(0, x_last);
  const std::ptrdiff_t x_high = std::max<std::ptrdiff_t>(0, x_last);
  if (std::max(distance, y_last) < x_low || std::min(distance, y_last) > x_high ||
      distance % std::gcd(x_stride, y_stride) != 0) {
    return false;
  }
  for (std::ptrdiff_t k = 0; k < count; ++k) {
    const std::ptrdiff_t at = distance + k * y_stride;
    if (x_low <= at && at <= x_high && (x_stride == 0 || at % x_stride == 0)) {
      return true;
    }
  }
  return false;
}

}  // namespace

// As std::to_chars gives it, which macOS lacks before 13.3.
std::string text(double value) {
  if (kernels::is_nan(value) || std::isinf(value)) {
    return std::string(std::signbit(value) ? "-" : "") + (kernels::is_nan(value) ? "nan" : "inf");
  }
  int decimals = 0;
  while (decimals < 16 &&
         kernels::bits_of(parsed(printed("%.*e", decimals, value))) != kernels::bits_of(value)) {
    ++decimals;
  }
  const std::string scientific = printed("%.*e", decimals, value);
  const int exponent = std::stoi(scientific.substr(scientific.find('e') + 1));
  const std::string fixed = printed("%.*f", std::max(decimals - exponent, 0), value);
  std::string shorter = fixed.size() <= scientific.size() ? fixed : scientific;
  std::replace(shorter.begin(), shorter.end(), ',', '.');  // Whatever the locale.
  return shorter;
}

double rounded_up(double value) {
  double shown = parsed(printed("%.*e", 1, value));
  for (double above = value; shown < value; shown = parsed(printed("%.*e", 1, above))) {
    above = std::nextafter(above * 1.004, kernels::kLargest<double>);
  }
  return shown;
}

void refuse(std::string_view caller, const std::string& reason) {
  throw std::invalid_argument(message(caller, reason));
}

void refuse(std::string_view caller, std::string_view name, std::string_view rule, double value) {
  refuse(caller, std::string(name) + " must be " + std::string(rule) + ", but is " + text(value));
}

void refuse_gaps(std::ptrdiff_t length, std::ptrdiff_t stride) {
  throw std::invalid_argument("expsum: an array must be contiguous, but this one has runs of " +
                              std::to_string(length) + " elements at a stride of " +
                              std::to_string(stride));
}

void refuse_lengths(const Operands& operands, std::size_t first, std::size_t second) {
  refuse(operands.caller, both(operands) + " must have the same length, but " + operands.first +
                              " has " + std::to_string(first) + " elements and " + operands.second +
                              " has " + std::to_string(second));
}

void refuse_overlap(const Operands& operands, std::ptrdiff_t distance, std::size_t count) {
  throw overlap_error(operands, "not overlap",
                      std::to_string(std::abs(distance)) + " elements " +
                          (distance < 0 ? "before " : "after ") + operands.first +
                          ", and both have " + std::to_string(count));
}

void check_apart(const Operands& operands, std::span<const std::byte> x,
                 std::span<const std::byte> y, std::size_t x_size, std::size_t y_size) {
  if (x.size() * y_size != y.size() * x_size) {
    refuse_lengths(operands, x.size() / x_size, y.size() / y_size);
  }
  const std::ptrdiff_t distance = byte_distance(x.data(), y.data());
  if (-std::ssize(y) < distance && distance < std::ssize(x)) {
    throw overlap_error({operands.caller, operands.first, operands.second, false}, "not overlap",
                        "at byte " + std::to_string(distance) + " of " + operands.first);
  }
}

void check_strided(const Operands& operands, std::ptrdiff_t distance, std::ptrdiff_t x_stride,
                   std::ptrdiff_t y_stride, std::size_t count) {
  if (count > 1 && y_stride == 0) {
    refuse(operands.caller, std::string(operands.second) + "_stride", "other than 0", 0);
  }
  const bool same = distance == 0 && (x_stride == y_stride || count == 1);
  if (same ? !operands.may_be_the_same
           : count > 1 && share_an_element(distance, x_stride, y_stride,
                                           static_cast<std::ptrdiff_t>(count))) {
    throw overlap_error(operands, "share no element",
                        "at byte " + std::to_string(distance) + " of " + operands.first +
                            ", with strides of " + std::to_string(x_stride) + " and " +
                            std::to_string(y_stride) + " bytes");
  }
}

}  // namespace expsum::detail
