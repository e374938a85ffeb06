// The loops that stand in for NumPy's and SciPy's, with one or two real arguments.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "python/core/loops.h"
#include "python/core/patch/witnesses.h"

namespace expsum::python {

// Results are examined while they are in the cache. A part is just long enough for the array driver
// to prefetch, which it does beyond 256 KiB.
template <class T>
inline constexpr std::size_t kPartLength = std::size_t{288} * 1024 / sizeof(T);

// NumPy aligns its arrays to 16 bytes only. After a short first part, no store splits a cache line.
template <class T>
std::size_t part_length(const T* out, std::size_t left) {
  constexpr std::size_t kLine = 64;
  constexpr std::size_t kWorthAligning = 2048;
  const std::size_t to_line = (0 - reinterpret_cast<std::uintptr_t>(out)) % kLine / sizeof(T);
  return to_line > 0 && left >= kWorthAligning ? to_line : std::min(kPartLength<T>, left);
}

// x and y are one array for a function of one argument.
template <class T, class Kernel>
void run_parts(const Kernel& kernel, const HostLoop& host, Witnesses<T>& witnesses, const T* x,
               const T* y, T* out, std::size_t count) {
  for (std::size_t i = 0, length = 0; i < count; i += length) {
    length = part_length(out + i, count - i);
    if (kernel(x + i, y + i, out + i, length) == detail::Paths::kGeneralToo ||
        host.differs_on_short_path) {
      witnesses.examine(x + i, y + i, out + i, length);
    }
  }
}

// The witnesses need the arguments after the results are written, so a call in place has them
// copied.
template <class T>
detail::Strided<const T> kept_operand(char** args, const npy_intp* steps, std::size_t which,
                                      std::size_t out) {
  detail::Strided<const T> input = operand<const T>(args, steps, which);
  input.is_direct = input.is_direct && args[which] != args[out];
  return input;
}

template <std::floating_point T>
[[gnu::noinline]] void stand_in(
    const detail::Dispatched<detail::Entries<detail::In<T>, detail::Out<T>>>& f,
    const HostLoop& host, char** args, npy_intp count, const npy_intp* steps) {
  Witnesses<T> witnesses(host, false);
  const auto kernel = [&f](const T* x, const T* /*y*/, T* out, std::size_t length) {
    return f.array(x, out, length);
  };
  const auto map = [&](std::span<const T> x, std::span<T> out) {
    run_parts(kernel, host, witnesses, x.data(), x.data(), out.data(), out.size());
  };
  run(map, count, kept_operand<T>(args, steps, 0, 1), operand<T>(args, steps, 1));
  witnesses.report();
}

template <std::floating_point T>
[[gnu::noinline]] void stand_in(
    const detail::Dispatched<detail::Entries<detail::In<T, T>, detail::Out<T>>>& f,
    const HostLoop& host, char** args, npy_intp count, const npy_intp* steps) {
  Witnesses<T> witnesses(host, true);
  const auto kernel = [&f](auto... arguments) { return f.array(arguments...); };
  const auto map = [&](std::span<const T> x, std::span<const T> y, std::span<T> out) {
    if (out.size() > 1) {
      return run_parts(kernel, host, witnesses, x.data(), y.data(), out.data(), out.size());
    }
    // reduce and accumulate come here with each element.
    if (!out.empty() && !std::isnormal(out[0] = f.value(x[0], y[0]))) {
      witnesses.examine(x.data(), y.data(), out.data(), 1);
    }
  };
  run(map, count, kept_operand<T>(args, steps, 0, 2), kept_operand<T>(args, steps, 1, 2),
      operand<T>(args, steps, 2));
  witnesses.report();
}

}  // namespace expsum::python
