// An MPFR number with the arithmetic of a double.
#pragma once

#include <mpfr.h>

namespace expsum::accuracy {

class Big {
 public:
  static constexpr mpfr_prec_t kBits = 192;

  Big(double value = 0) {
    mpfr_init2(value_, kBits);
    mpfr_set_d(value_, value, MPFR_RNDN);
  }
  Big(const Big& other) : Big() { *this = other; }
  Big& operator=(const Big& other) {  // NOLINT(bugprone-unhandled-self-assignment): MPFR allows it.
    mpfr_set(value_, other.value_, MPFR_RNDN);
    return *this;
  }
  ~Big() { mpfr_clear(value_); }

  // The result of an MPFR function, given all arguments but the first and the rounding mode.
  template <class Function, class... Arguments>
  static Big of(Function function, const Arguments&... arguments) {
    Big result;
    function(result.value_, raw(arguments)..., MPFR_RNDN);
    return result;
  }

  static Big pi() { return of(mpfr_const_pi); }
  static Big parse(const char* digits) { return of(mpfr_set_str, digits, 10); }

  [[nodiscard]] double to_double() const { return mpfr_get_d(value_, MPFR_RNDN); }
  [[nodiscard]] long double to_long_double() const { return mpfr_get_ld(value_, MPFR_RNDN); }

  friend Big operator+(const Big& a, const Big& b) { return of(mpfr_add, a, b); }
  friend Big operator-(const Big& a, const Big& b) { return of(mpfr_sub, a, b); }
  friend Big operator*(const Big& a, const Big& b) { return of(mpfr_mul, a, b); }
  friend Big operator/(const Big& a, const Big& b) { return of(mpfr_div, a, b); }
  friend Big operator-(const Big& a) { return of(mpfr_neg, a); }
  friend bool operator<(const Big& a, const Big& b) { return mpfr_less_p(a.value_, b.value_) != 0; }
  friend bool operator>(const Big& a, const Big& b) { return b < a; }
  friend bool operator==(const Big& a, const Big& b) {
    return mpfr_equal_p(a.value_, b.value_) != 0;
  }

  friend Big abs(const Big& a) { return of(mpfr_abs, a); }
  friend Big sqrt(const Big& a) { return of(mpfr_sqrt, a); }
  friend Big exp(const Big& a) { return of(mpfr_exp, a); }
  friend Big log(const Big& a) { return of(mpfr_log, a); }
  friend Big log1p(const Big& a) { return of(mpfr_log1p, a); }
  friend Big sin(const Big& a) { return of(mpfr_sin, a); }
  friend Big cos(const Big& a) { return of(mpfr_cos, a); }
  friend Big erf(const Big& a) { return of(mpfr_erf, a); }
  friend Big erfc(const Big& a) { return of(mpfr_erfc, a); }
  friend Big pow(const Big& a, const Big& b) { return of(mpfr_pow, a, b); }

 private:
  static mpfr_srcptr raw(const Big& number) { return number.value_; }
  static const char* raw(const char* text) { return text; }
  static int raw(int number) { return number; }

  mpfr_t value_;
};

}  // namespace expsum::accuracy
