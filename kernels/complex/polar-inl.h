// The size and the angle of a complex number, and the point at an angle: hypot, atan2 and sincos.

#if defined(EXPSUM_KERNELS_COMPLEX_POLAR_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_POLAR_INL_H
#undef EXPSUM_KERNELS_COMPLEX_POLAR_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_POLAR_INL_H
#endif

#include "../functions/atan2-inl.h"
#include "../functions/hypot-inl.h"
#include "../functions/sincos-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The short paths of hypot and atan2 also hold on the axes, where many arrays of complex numbers
// lie.
struct OnThePlane {
  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> z) {
    const auto [x, y] = z;
    return HWY_LIKELY(are_moderate(z)) ||
           are_moderate(Pair<P>{select(is_zero(x), y, x), select(is_zero(y), x, y)});
  }
};

template <class T>
struct ComplexAbs : OnThePlane, Hypot<T> {
  using OnThePlane::is_ordinary;
};

template <class T>
struct ComplexAngle : OnThePlane, Atan2<T> {
  using OnThePlane::is_ordinary;

  template <class P>
  static EXPSUM_INLINE auto start(Pair<P> z) {
    return Atan2<T>::start(Pair<P>{z.second, z.first});
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> z) {
    return Atan2<T>::template evaluate<kInput>(Pair<P>{z.second, z.first});
  }
};

template <class T>
struct Cis : Sincos<T> {
  template <Input kInput, class P>
  static EXPSUM_INLINE Pair<P> evaluate(P x) {
    const auto [sine, cosine] = Sincos<T>::template evaluate<kInput>(x);
    return {cosine, sine};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
