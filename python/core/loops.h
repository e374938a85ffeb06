// The inner loops of the ufuncs. NumPy does the broadcasting, casting and byte swapping, and
// releases the GIL; these see aligned elements at some step in bytes.
#pragma once

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <span>

#include "kernels/simd/format.h"
#include "python/core/binding.h"
#include "src/checks.h"
#include "src/strided.h"
#include "src/targets/complex.h"

namespace expsum::python {

template <class Map, class... T>
struct SpanCall {
  const Map& map;

  void operator()(T*... starts, std::size_t length) const { map(std::span(starts, length)...); }
};

// Calls map(spans...) on the arrays, of which those of const elements are the inputs.
//
// NumPy lets an output overlap an input that is read ahead of it, which the span API refuses. And
// in reduce and accumulate, an input is an earlier result.
template <class Map, class... T>
void run(const Map& map, npy_intp count, detail::Strided<T>... arrays) {
  bool one_by_one = false;
  const auto examine = [&](auto& input, const auto& output) {
    if constexpr (std::is_const_v<std::remove_pointer_t<decltype(input.data)>> &&
                  !std::is_const_v<std::remove_pointer_t<decltype(output.data)>>) {
      const npy_intp lag = detail::byte_distance(input.data, output.data);
      const npy_intp step = output.step;
      if (step == 0) {
        one_by_one = true;
      } else if (input.step == step && lag != 0 && std::abs(lag) < count * std::abs(step) &&
                 lag % step == 0) {  // The division is slow, so it comes last.
        one_by_one = one_by_one || lag / step > 0;
        input.is_direct = false;
      }
    }
  };
  const auto examine_all = [&](auto& input) { (examine(input, arrays), ...); };
  (examine_all(arrays), ...);

  if (one_by_one) {
    for (npy_intp i = 0; i < count; ++i) {
      detail::apply_strided(
          SpanCall<Map, T...>{map}, 1,
          detail::Strided<T>{arrays + i, arrays.step, arrays.is_direct || std::is_const_v<T>}...);
    }
  } else {
    detail::apply_strided(SpanCall<Map, T...>{map}, static_cast<std::size_t>(count), arrays...);
  }
}

template <class T>
detail::Strided<T> operand(char** args, const npy_intp* steps, int which) {
  return {reinterpret_cast<T*>(args[which]), steps[which]};
}

template <class T, void (*kFunction)(std::span<const T>, std::span<T>)>
void unary_loop(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  run(kFunction, *count, operand<const T>(args, steps, 0), operand<T>(args, steps, 1));
}

// The middle array is an input or an output.
template <class T, class Middle,
          void (*kFunction)(std::span<const T>, std::span<Middle>, std::span<T>)>
void loop_of_three(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  const auto middle = operand<Middle>(args, steps, 1);
  auto last = operand<T>(args, steps, 2);
  if constexpr (!std::is_const_v<Middle>) {
    // NumPy does not keep two outputs apart, and the span API refuses what overlaps.
    last.is_direct = last.is_direct &&
                     std::abs(detail::byte_distance(middle.data, last.data)) >= *count * last.step;
  }
  run(kFunction, *count, operand<const T>(args, steps, 0), middle, last);
}

// std::complex would be zeroed in every block.
template <class T>
struct TwoParts {
  T parts[2];
};

// Calls after(z, w) on each pair of spans that the kernel has done.
template <class T, class After>
void run_complex(const detail::Dispatched<detail::OnComplex<T>>& f, npy_intp count,
                 detail::Strided<const TwoParts<T>> z, detail::Strided<TwoParts<T>> w,
                 const After& after) {
  const auto map = [&](std::span<const TwoParts<T>> from, std::span<TwoParts<T>> to) {
    f.array(reinterpret_cast<const T*>(from.data()), reinterpret_cast<T*>(to.data()), to.size());
    after(from, to);
  };
  run(map, count, z, w);
}

template <class T, const auto& kFunction>
void complex_loop(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  run_complex(kFunction, *count, operand<const TwoParts<T>>(args, steps, 0),
              operand<TwoParts<T>>(args, steps, 1), [](auto... /*spans*/) {});
}

template <class T, const auto& kFunction>
void voigt_loop(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  const auto map = [](auto x, auto sigma, auto gamma, auto y) {
    kFunction.array(x.data(), sigma.data(), gamma.data(), y.data(), y.size());
  };
  run(map, *count, operand<const T>(args, steps, 0), operand<const T>(args, steps, 1),
      operand<const T>(args, steps, 2), operand<T>(args, steps, 3));
}

// A bad entry in an array of variances gives NaN, like any other argument outside a domain.
template <class T, class Variance, void (*kFunction)(std::span<const T>, std::span<T>, double)>
void variance_loop(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  const auto x = operand<const T>(args, steps, 0);
  const auto variances = operand<const Variance>(args, steps, 1);
  const auto y = operand<T>(args, steps, 2);
  const npy_intp stretch = variances.step == 0 && args[1] != args[2] ? *count : 1;
  for (npy_intp i = 0; i < *count; i += stretch) {
    const double variance = *(variances + i);
    const auto map = [&](std::span<const T> from, std::span<T> to) {
      if (kernels::is_positive_and_finite(variance)) {
        kFunction(from, to, variance);
      } else {
        std::fill(to.begin(), to.end(), NAN);
        std::feraiseexcept(FE_INVALID);
      }
    };
    run(map, stretch, detail::Strided<const T>{x + i, x.step}, detail::Strided<T>{y + i, y.step});
  }
}

}  // namespace expsum::python
