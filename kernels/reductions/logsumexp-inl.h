// With m the maximum of a row, and L = log(1 + the sum of e^(x - m) over all other elements):
//
//   logsumexp = m + L,   log_softmax = (x - m) - L.
//
// The maximum's own term stays out of the sum, so that a tiny L keeps its digits. If several
// elements tie for it, they are counted.

#if defined(EXPSUM_KERNELS_REDUCTIONS_LOGSUMEXP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_REDUCTIONS_LOGSUMEXP_INL_H
#undef EXPSUM_KERNELS_REDUCTIONS_LOGSUMEXP_INL_H
#else
#define EXPSUM_KERNELS_REDUCTIONS_LOGSUMEXP_INL_H
#endif

#include "../core/log-inl.h"
#include "terms-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// L. It is a NaN if the row has one, and else finite.
template <Input kInput, class T, class P>
EXPSUM_INLINE Extended<P> log_excess(const Cells<T>& cells, const T* x, P top) {
  using Four = typename Cells<T>::Four;
  const Terms<kInput, T> terms(top);
  Bits<Four> ties = 0;
  const auto others = cells.template total<false>(x, nullptr, [&](Four values) EXPSUM_LAMBDA {
    const auto is_top = values.equals(repeated<Four>(top));
    ties = ties - only_if(is_top, Bits<Four>(-1));
    return unless(is_top, terms(values));
  });
  P ratio = (others.high + others.low) / add_exponent(terms.largest(), -terms.kExponent);
  if constexpr (kInput == Input::kAny) {
    ratio = with_nan_from(ratio, scale_down<kInput>(ratio));
  }
  const auto [sum, rest] = exact_sum(cells.count(ties), ratio);
  const auto [high, low] = logarithm<Input::kOrdinary>(sum);
  return ordered_sum(high, low + rest / sum);
}

struct Logsumexp {
  static constexpr bool kMaps = false;

  template <Input kInput, class T, class P>
  static EXPSUM_INLINE P run(const Cells<T>& cells, const T* x, T* /*y*/, P top) {
    const Extended<P> log = log_excess<kInput>(cells, x, top);
    const auto [high, low] = exact_sum(top, log.high);
    return with_nan_from(high, select(is_finite(top), high + (low + log.low), top));
  }
};

struct LogSoftmax {
  static constexpr bool kMaps = true;

  template <Input kInput, class T, class P>
  static EXPSUM_INLINE P run(const Cells<T>& cells, const T* x, T* y, P top) {
    const P log = log_excess<kInput>(cells, x, top).high;
    if (kInput == Input::kAny || !any(is_nan(log))) {
      cells.map(x, y, [=](P values) EXPSUM_LAMBDA {
        const P result = (values - top) - log;
        return kInput == Input::kOrdinary ? result : with_nan_from(result, result);
      });
    }
    return log;
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
