// An MPFR number with the arithmetic of a double.
#pragma once

#include <mpfr.h>

#include <algorithm>
#include <utility>

namespace expsum::accuracy {

class Big {
 public:
  static constexpr mpfr_prec_t kBits = 192;

  // While it lives, the thread's new numbers have at least so many bits.
  class Precision {
   public:
    explicit Precision(mpfr_prec_t bits) : before_(std::exchange(bits_, std::max(bits, bits_))) {}
    Precision(const Precision&) = delete;
    Precision& operator=(const Precision&) = delete;
    ~Precision() { bits_ = before_; }

   private:
    mpfr_prec_t before_;
  };

  Big(double value = 0) {
    mpfr_init2(value_, bits_);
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
  [[nodiscard]] float to_float() const { return mpfr_get_flt(value_, MPFR_RNDN); }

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

#define EXPSUM_FROM_MPFR(name) \
  friend Big name(const Big& a) { return of(mpfr_##name, a); }
  EXPSUM_FROM_MPFR(abs)
  EXPSUM_FROM_MPFR(sqrt)
  EXPSUM_FROM_MPFR(erf)
  EXPSUM_FROM_MPFR(erfc)
  EXPSUM_FROM_MPFR(exp)
  EXPSUM_FROM_MPFR(log)
  EXPSUM_FROM_MPFR(exp2)
  EXPSUM_FROM_MPFR(exp10)
  EXPSUM_FROM_MPFR(expm1)
  EXPSUM_FROM_MPFR(log2)
  EXPSUM_FROM_MPFR(log10)
  EXPSUM_FROM_MPFR(log1p)
  EXPSUM_FROM_MPFR(cbrt)
  EXPSUM_FROM_MPFR(sinh)
  EXPSUM_FROM_MPFR(cosh)
  EXPSUM_FROM_MPFR(tanh)
  EXPSUM_FROM_MPFR(asinh)
  EXPSUM_FROM_MPFR(acosh)
  EXPSUM_FROM_MPFR(atanh)
  EXPSUM_FROM_MPFR(sin)
  EXPSUM_FROM_MPFR(cos)
  EXPSUM_FROM_MPFR(tan)
  EXPSUM_FROM_MPFR(asin)
  EXPSUM_FROM_MPFR(acos)
  EXPSUM_FROM_MPFR(atan)
  EXPSUM_FROM_MPFR(digamma)
#undef EXPSUM_FROM_MPFR
  friend Big floor(const Big& a) { return of(mpfr_rint_floor, a); }
  friend Big pow(const Big& a, const Big& b) { return of(mpfr_pow, a, b); }
  friend Big atan2(const Big& a, const Big& b) { return of(mpfr_atan2, a, b); }
  friend Big hypot(const Big& a, const Big& b) { return of(mpfr_hypot, a, b); }

 private:
  static mpfr_srcptr raw(const Big& number) { return number.value_; }
  static const char* raw(const char* text) { return text; }
  static mpfr_srcptr raw(mpfr_srcptr number) { return number; }
  static int raw(int number) { return number; }
  static int* raw(int* place) { return place; }

  static inline thread_local mpfr_prec_t bits_ = kBits;
  mpfr_t value_;
};

}  // namespace expsum::accuracy
