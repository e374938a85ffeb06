// The inner loops of the ufuncs. NumPy does the broadcasting, casting and byte swapping, and
// releases the GIL; these see aligned elements at some step in bytes.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "python/core/binding.h"
#include "src/checks.h"
#include "src/generated/entries.h"
#include "src/generated/half_entries.h"

namespace expsum::python {

template <class Map, class... T>
struct SpanCall {
  const Map& map;

  void operator()(T*... starts, std::size_t length) const { map(std::span(starts, length)...); }
};

template <class T>
inline constexpr bool kIsInput = std::is_const_v<std::remove_pointer_t<decltype(T::data)>>;

// Calls apply(count, arrays...), where those of const elements are the inputs.
//
// NumPy lets an output overlap an input that is read ahead of it, or another output, which the
// kernels do not. And in reduce and accumulate, an input is an earlier result.
template <class Apply, class... T>
void run_strided(const Apply& apply, npy_intp count, detail::Strided<T>... arrays) {
  bool one_by_one = false;
  const auto examine = [&]<class First, class Second>(First& input, const Second& output) {
    if constexpr (!kIsInput<First> && !kIsInput<Second>) {
      const npy_intp gap = std::abs(detail::byte_distance(input.data, output.data));
      input.is_direct = input.is_direct && (&input == &output || gap >= count * input.step);
    } else if constexpr (!kIsInput<Second>) {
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
      apply(1,
            detail::Strided<T>{arrays + i, arrays.step, arrays.is_direct || std::is_const_v<T>}...);
    }
  } else {
    apply(static_cast<std::size_t>(count), arrays...);
  }
}

// The same for map(spans...).
template <class Map, class... T>
void run(const Map& map, npy_intp count, detail::Strided<T>... arrays) {
  const auto apply = [&map](std::size_t length, auto... parts) {
    detail::apply_strided(SpanCall<Map, T...>{map}, length, parts...);
  };
  run_strided(apply, count, arrays...);
}

template <class T>
detail::Strided<T> operand(char** args, const npy_intp* steps, std::size_t which,
                           npy_intp first = 0) {
  return {reinterpret_cast<T*>(args[which] + first * steps[which]), steps[which]};
}

template <class Entries>
inline constexpr auto kOperandsOf =
    std::make_index_sequence<Entries::kArguments + Entries::kResults>();

// One copy for each signature.
template <class Entries, std::size_t... I>
[[gnu::noinline]] void run_entries(const detail::Dispatched<Entries>& f, char** args,
                                   npy_intp count, const npy_intp* steps,
                                   std::index_sequence<I...> /*operands*/) {
  const auto apply = [&f](std::size_t length, auto... arrays) {
    detail::apply_strided(f, length, arrays...);
  };
  run_strided(apply, count, operand<typename Entries::template Operand<I>>(args, steps, I)...);
}

template <class T>
inline constexpr char kTypeNumber = std::is_same_v<T, double>  ? NPY_DOUBLE
                                    : std::is_same_v<T, float> ? NPY_FLOAT
                                    : sizeof(T) == 2           ? NPY_HALF
                                    : sizeof(T) == 16          ? NPY_CDOUBLE
                                                               : NPY_CFLOAT;

struct Loop {
  PyUFuncGenericFunction function;
  std::vector<char> types;
};

template <class Entries, std::size_t... I>
std::vector<char> types_of(const detail::Dispatched<Entries>& /*f*/,
                           std::index_sequence<I...> /*operands*/) {
  return {kTypeNumber<std::remove_const_t<typename Entries::template Operand<I>>>...};
}

template <const auto& kFunction>
using EntriesOf = std::remove_cvref_t<decltype(*kFunction.by_target[0])>;

template <const auto& kFunction>
Loop loop_of() {
  return {[](char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
            run_entries(kFunction, args, *count, steps, kOperandsOf<EntriesOf<kFunction>>);
          },
          types_of(kFunction, kOperandsOf<EntriesOf<kFunction>>)};
}

// For floats and a parameter that the kernel takes as a double: the loop with a float for that too.
template <const auto& kFunction>
Loop widening_loop_of() {
  const auto loop = [](char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
    const npy_intp stretch = steps[1] == 0 && args[1] != args[2] ? *count : 1;
    for (npy_intp i = 0; i < *count; i += stretch) {
      double parameter = *(operand<const float>(args, steps, 1) + i);
      std::array starts = {args[0] + i * steps[0], reinterpret_cast<char*>(&parameter),
                           args[2] + i * steps[2]};
      const std::array<npy_intp, 3> strides = {steps[0], 0, steps[2]};
      run_entries(kFunction, starts.data(), stretch, strides.data(), std::make_index_sequence<3>());
    }
  };
  return {loop, {NPY_FLOAT, NPY_FLOAT, NPY_FLOAT}};
}

}  // namespace expsum::python
