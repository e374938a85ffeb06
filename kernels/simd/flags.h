// The floating-point flags that no arithmetic of a kernel raises by itself.
#pragma once

namespace expsum::kernels {

// Raises the flags without a branch, which scattered bad input would make hard to predict.
[[gnu::always_inline]] inline void raise_flags(bool divide_by_zero, bool invalid) {
  const volatile float divisor = static_cast<float>(!divide_by_zero);
  const volatile float both = static_cast<float>(!invalid);
  // NOLINTNEXTLINE(misc-redundant-expression): 0/0 raises the flag.
  [[maybe_unused]] const volatile float quotients = 1 / divisor + both / both;
}

[[gnu::always_inline]] inline void raise_overflow(bool overflow) {
  const volatile float factor = overflow ? 0x1p127F : 1;
  [[maybe_unused]] const volatile float product = factor * factor;
}

}  // namespace expsum::kernels
