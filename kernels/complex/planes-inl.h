// The drivers of the complex kernels and the Voigt profile.
//
// A block of each array is copied to *planes* of doubles, one for each real argument. So floats are
// computed in double and rounded once, and a call may be in place. A kernel's evaluate() sees
// finite numbers only; special() answers for the others, one at a time.

#if defined(EXPSUM_KERNELS_COMPLEX_PLANES_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_PLANES_INL_H
#undef EXPSUM_KERNELS_COMPLEX_PLANES_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_PLANES_INL_H
#endif

#include <algorithm>
#include <cstddef>
#include "../core/complex-inl.h"
#include "../simd/array-inl.h"
#include "special.h"
#include "voigt-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

using PlanePack = WidePack<double>;
inline constexpr std::size_t kPlaneLength = 96;
static_assert(kPlaneLength % PlanePack::kLanes == 0);

template <std::size_t kCount>
struct Planes {
  alignas(64) double of[kCount][kPlaneLength];

  // Fills the last pack with copies of the first element, which raise no new flag.
  void pad(std::size_t length) {
    for (std::size_t i = length; i % PlanePack::kLanes != 0; ++i) {
      for (auto& plane : of) {
        plane[i] = plane[0];
      }
    }
  }
};

// Whether special() also takes the kernel's value at iy.
template <class Kernel>
inline constexpr bool kTakesUnit = requires(Parts z) {
  Kernel::special(z, z);
};

template <class Kernel>
Parts special_value(Parts z, [[maybe_unused]] Parts unit) {
  if constexpr (kTakesUnit<Kernel>) {
    return Kernel::special(z, unit);
  } else {
    return Kernel::special(z);
  }
}

template <class Kernel>
HWY_NOINLINE void map_planes(const Planes<2>& z, Planes<2>& w, std::size_t length) {
  using P = PlanePack;
  for (std::size_t i = 0; i < length; i += P::kLanes) {
    const P x = P::load(z.of[0] + i);
    const P y = P::load(z.of[1] + i);
    const auto finite = is_finite(x) & is_finite(y);
    const P angle = only_if(kTakesUnit<Kernel> ? is_finite(y) : finite, y);
    const auto [re, im] = Kernel::evaluate(Complex<P>{only_if(finite, x), angle});
    re.store(w.of[0] + i);
    im.store(w.of[1] + i);
    for (std::size_t k = i; HWY_UNLIKELY(any(!finite)) && k < i + P::kLanes; ++k) {
      if (!Part(z.of[0][k]).is_finite() || !Part(z.of[1][k]).is_finite()) {
        const Parts result =
            special_value<Kernel>({z.of[0][k], z.of[1][k]}, {w.of[0][k], w.of[1][k]});
        w.of[0][k] = result.re;
        w.of[1][k] = result.im;
      }
    }
  }
}

// z and w hold `count` pairs of a real and an imaginary part.
template <class Kernel, class T>
void map_complex(const T* z, T* w, std::size_t count) {
  Planes<2> from;
  Planes<2> to;
  for (std::size_t done = 0; done < count; done += kPlaneLength) {
    const std::size_t length = std::min(kPlaneLength, count - done);
    for (std::size_t i = 0; i < length; ++i) {
      from.of[0][i] = z[2 * (done + i)];
      from.of[1][i] = z[2 * (done + i) + 1];
    }
    from.pad(length);
    map_planes<Kernel>(from, to, length);
    for (std::size_t i = 0; i < length; ++i) {
      w[2 * (done + i)] = static_cast<T>(to.of[0][i]);
      w[2 * (done + i) + 1] = static_cast<T>(to.of[1][i]);
    }
  }
}

// The planes are x, σ and γ, and the first gets the results.
HWY_NOINLINE inline void voigt_of_planes(Planes<3>& planes, std::size_t length) {
  using P = PlanePack;
  auto& [xs, sigmas, gammas] = planes.of;
  for (std::size_t i = 0; i < length; i += P::kLanes) {
    const P x = abs(P::load(xs + i));
    const P sigma = P::load(sigmas + i);
    const P gamma = P::load(gammas + i);
    const auto is_usable = [](P a) EXPSUM_LAMBDA {
      return is_finite(a) & (is_zero(a) | !is_negative(a));
    };
    const auto regular =
        is_finite(x) & is_usable(sigma) & is_usable(gamma) & !is_zero(x | sigma | gamma);
    const P y = voigt_profile(select(regular, x, 1), only_if(regular, abs(sigma)),
                              only_if(regular, abs(gamma)));
    select(regular, y, x).store(xs + i);
    if (HWY_UNLIKELY(any(!regular))) {
      double is_done[P::kLanes];
      only_if(regular, P(1)).store(is_done);
      for (std::size_t k = i; k < i + P::kLanes; ++k) {
        xs[k] = is_done[k - i] > 0 ? xs[k] : special_voigt(xs[k], sigmas[k], gammas[k]);
      }
    }
  }
}

template <class T>
void map_voigt(const T* x, const T* sigma, const T* gamma, T* y, std::size_t count) {
  Planes<3> planes;
  for (std::size_t done = 0; done < count; done += kPlaneLength) {
    const std::size_t length = std::min(kPlaneLength, count - done);
    std::copy_n(x + done, length, planes.of[0]);
    std::copy_n(sigma + done, length, planes.of[1]);
    std::copy_n(gamma + done, length, planes.of[2]);
    planes.pad(length);
    voigt_of_planes(planes, length);
    for (std::size_t i = 0; i < length; ++i) {
      y[done + i] = static_cast<T>(planes.of[0][i]);
    }
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
