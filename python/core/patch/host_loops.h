// The loops that stand in for NumPy's and SciPy's, with one or two real arguments.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>

#include "python/core/loops.h"
#include "python/core/patch/witnesses.h"

namespace expsum::python {

// A part is just long enough for the array driver to prefetch, which it does beyond 256 KiB. Once
// results have needed examining, parts are so short that they stay in the first cache for that.
inline constexpr std::size_t kLongPartBytes = std::size_t{288} * 1024;
inline constexpr std::size_t kShortPartBytes = std::size_t{9} * 1024;

// NumPy aligns its arrays to 16 bytes only. After a short first part, no store splits a cache line.
template <class T>
std::size_t part_length(const T* out, std::size_t left, std::size_t bytes) {
  constexpr std::size_t kLine = 64;
  constexpr std::size_t kWorthAligning = 2048;
  const std::size_t to_line = (0 - reinterpret_cast<std::uintptr_t>(out)) % kLine / sizeof(T);
  return to_line > 0 && left >= kWorthAligning ? to_line : std::min(bytes / sizeof(T), left);
}

template <class T, class... X>
using RealFunction = detail::Dispatched<detail::Entries<detail::In<X...>, detail::Out<T>>>;

// How many elements from the first on have its arguments, bit for bit. But it is 0 unless those are
// many, and x is no normal number. A host is done with such padding at once, while our general path
// takes as long as ever.
template <class T, class... More>
std::size_t length_of_padding(std::size_t count, const T* x, const More*... more) {
  constexpr std::size_t kStep = 128;
  const auto repeats = [](const auto* first) {
    const std::byte* bytes = std::as_bytes(std::span(first, kStep + 1)).data();
    return std::memcmp(bytes, bytes + sizeof(*first), kStep * sizeof(*first)) == 0;
  };
  std::size_t length = 0;
  if (count > kStep && !is_normal(*x)) {
    while (length + kStep < count && (repeats(x + length) && ... && repeats(more + length))) {
      length += kStep;
    }
  }
  return length;
}

struct KernelRun {
  detail::Paths paths;
  std::size_t padding;  // So many elements at the start are copies of the next.
};

template <class Function, class T, class... X>
KernelRun run_kernel(const Function& f, T* out, std::size_t count, const X*... x) {
  const std::size_t padding = length_of_padding(count, x...);
  const detail::Paths paths = f.array((x + padding)..., out + padding, count - padding);
  std::fill_n(out, padding, out[padding]);
  return {paths, padding};
}

template <class T, class... X>
void run_parts(const RealFunction<T, X...>& f, const HostLoop& host, Witnesses<T>& witnesses,
               std::span<T> out, const X*... x) {
  const std::array arguments = {x...};
  bool examines = host.differs_on_short_path;
  for (std::size_t i = 0, length = 0; i < out.size(); i += length) {
    length = part_length(&out[i], out.size() - i, examines ? kShortPartBytes : kLongPartBytes);
    examines = run_kernel(f, &out[i], length, (x + i)...).paths == detail::Paths::kGeneralToo ||
               host.differs_on_short_path;
    if (examines) {
      witnesses.examine({arguments.front() + i, arguments.back() + i, &out[i], length});
    }
  }
}

// For reduce and accumulate, where each result is the next x. It stays in a register.
template <class T>
void run_chain(const RealFunction<T, T, T>& f, Witnesses<T>& witnesses, npy_intp count,
               detail::Strided<T> out, detail::Strided<const T> x, detail::Strided<const T> y) {
  T result = *x.data;
  for (npy_intp i = 0; i < count; ++i) {
    *(out + i) = result = witnesses.examined(result, *(y + i), f.value(result, *(y + i)));
  }
}

// The witnesses need the arguments after the results are written, so a call in place has them
// copied.
template <class X, class T>
detail::Strided<const X> kept(detail::Strided<const X> input, detail::Strided<T> out) {
  input.is_direct = input.is_direct && detail::byte_distance(input.data, out.data) != 0;
  return input;
}

template <class T, class... X>
[[gnu::noinline]] void run_with_witnesses(const RealFunction<T, X...>& f, const HostLoop& host,
                                          npy_intp count, detail::Strided<T> out,
                                          detail::Strided<const X>... x) {
  Witnesses<T> witnesses(host, sizeof...(X) == 2);
  if constexpr (sizeof...(X) == 2) {
    if (const auto first = std::array{x...}[0]; first.step == out.step && first + 1 == out.data) {
      run_chain(f, witnesses, count, out, x...);
      return witnesses.finish();
    }
  }
  const auto map = [&](std::span<const X>... arguments, std::span<T> results) {
    run_parts(f, host, witnesses, results, arguments.data()...);
  };
  run(map, count, kept(x, out)..., out);
  witnesses.finish();
}

// For NumPy and one argument: whether a suspect is exact, as log(1) is, or would only raise a flag
// that an earlier run has raised. Asking anew in each run of a mask would take thrice as long.
template <class T>
bool adds_nothing(T x, T result, const kernels::SavedFlags& flags) {
  using enum Class;
  const Class argument = classified(x).type;
  const Class type = classified(result).type;
  if (is_harmless_in_numpy(argument, argument, type) ||
      (type == kZero && (argument == kOrdinary || argument == kInfinite))) {
    return true;
  }
  if (type == kZero || type == kSubnormal) {
    return flags.has(FE_UNDERFLOW);
  }
  const int usual = type == kQuietNan    ? FE_INVALID
                    : argument == kLarge ? FE_OVERFLOW
                                         : FE_DIVBYZERO;
  return type >= kInfinite && argument != kInfinite && flags.has(usual) && flags.are_unchanged();
}

// Goes one by one as far as the first element that needs a witness, and returns its place.
template <class T, class... X>
npy_intp run_usual_ones(const RealFunction<T, X...>& f, const HostLoop& host, npy_intp count,
                        detail::Strided<T> out, detail::Strided<const X>... x) {
  const kernels::SavedFlags flags;
  for (npy_intp i = 0; i < count; ++i) {
    const T result = f.value(*(x + i)...);
    const T first = *std::array{x + i...}[0];
    if (needs_a_look(first, result, tracks_extremes(host, sizeof...(X) == 2))) [[unlikely]] {
      const bool goes_on =
          sizeof...(X) == 1 && !host.is_scipy && adds_nothing(first, result, flags);
      flags.clear_new_ones();
      if (!goes_on) {
        return i;
      }
    }
    *(out + i) = result;
  }
  return count;
}

template <std::floating_point T, class... X>
[[gnu::noinline]] void stand_in(const RealFunction<T, X...>& f, const HostLoop& host, char** args,
                                npy_intp count, const npy_intp* steps) requires(sizeof...(X) <= 2) {
  [&]<std::size_t... I>(std::index_sequence<I...> /*arguments*/) {
    const npy_intp done =
        count <= npy_intp{kFew}
            ? run_usual_ones(f, host, count, operand<T>(args, steps, sizeof...(X)),
                             operand<const T>(args, steps, I)...)
            : 0;
    if (done < count) {
      run_with_witnesses(f, host, count - done, operand<T>(args, steps, sizeof...(X), done),
                         operand<const T>(args, steps, I, done)...);
    }
  }
  (std::index_sequence_for<X...>());
}

}  // namespace expsum::python
