// gelu(x) = x Φ(x) = max(x, 0) - a Φ(-a), with a = |x|.
//
// double takes Φ from the shared tail. float takes Φ(-a) = exp(-a²/2 + g(a)), where g is smooth
// enough for 8 polynomials and the exponent is not rounded. The product with a is formed before Φ
// is rounded or scaled down, so it keeps its digits where Φ alone would be subnormal.

#if defined(EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H
#endif

#include "../core/centred-inl.h"
#include "../core/exp-inl.h"
#include "../core/tail-inl.h"
#include "../tables/gelu.h"
#include "../tables/normal.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Gelu {
  static constexpr Window<T> ordinary() { return {kOrdinaryDeviations<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P loss = deficit<kInput>(magnitude<kInput>(x, NormalTable<T>::kLimit));
    if constexpr (kInput == Input::kOrdinary) {
      return max(x, 0) - loss;
    } else {
      return with_linear_start(select(is_negative(x), -loss, x - loss), x, -0.5);
    }
  }

 private:
  // a Φ(-a)
  template <Input kInput, class P>
  static EXPSUM_INLINE P deficit(P a) {
    if constexpr (kIsDouble<T>) {
      const auto tail = Tail<NormalTable<T>, P>::at(a);
      const auto [high, low] = exact_product(a, tail.value);
      return scale_down<kInput>(high + mul_add(high, tail.excess, low));
    } else {
      const auto row = geometric_row<GeluTable<T>>(a);
      const P d = a - row.centre();
      const auto [eighths, excess] =
          Exponential<P>::of_two_products(a * -0.5f, a, row.value(), row.slope(d), d);
      const P power = eighths.fraction_power();
      const P product = dominant_mul_add(a, power, a * (power * excess));
      if constexpr (kInput == Input::kOrdinary) {
        return eighths.times_whole_power(product);
      } else {
        return scale_down<kInput>(eighths.plus(kHeadroom<T>).times_whole_power(product));
      }
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
