// Runs a function or a sum over a large array on several threads, with the same bits.
//
//   expsum::parallel(expsum::erf, x, y);
//   expsum::parallel(expsum::pow, x, y, out);
//   expsum::parallel(sum, x, y, /*threads=*/4);
//   expsum::parallel([](auto x, auto y) { expsum::gaussian(x, y, 0.5); }, x, y);
//
// The threads are OpenMP's: link the CMake target expsum::parallel, or compile with -fopenmp.
// Without OpenMP the call runs on the calling thread. Nothing else in expsum starts a thread.
#pragma once

#include <expsum/detail/export.h>

#include <algorithm>
#include <cfenv>
#include <complex>
#include <concepts>
#include <cstddef>
#include <exception>
#include <expsum/detail/halves.hpp>
#include <expsum/detail/span.hpp>
#include <span>
#include <type_traits>

#ifdef _OPENMP
#include <omp.h>

#include <atomic>
#include <thread>
#if defined(__MINGW32__) && defined(__SSE2__)
#include <xmmintrin.h>
#endif
#endif

namespace expsum {
namespace detail {

EXPSUM_EXPORT void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> y,
                                       std::size_t element_size, int threads);

EXPSUM_EXPORT void check_parallel_call(std::span<const std::byte> x,
                                       std::span<const std::byte> middle,
                                       std::span<const std::byte> last, std::size_t element_size,
                                       int threads, bool has_two_results);

EXPSUM_EXPORT void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> y,
                                       std::size_t x_size, std::size_t y_size, int threads);

EXPSUM_EXPORT bool is_forked_child() noexcept;

#ifdef _OPENMP
// GCC's OpenMP keeps a pool of workers for each thread that has led a team. A forked child inherits
// the pool without the workers, and would wait for them for ever. A new thread has no pool.
template <class Action>
void lead_team(const Action& action) {
  if (is_forked_child() && omp_in_parallel() == 0) {
    std::thread(action).join();
  } else {
    action();
  }
}

// The floating-point modes and flags of the thread that made it.
class Environment {
 public:
  Environment() { std::fegetenv(&saved_); }

  void enter() const {
    std::fesetenv(&saved_);
#if defined(__MINGW32__) && defined(__SSE2__)  // Its fesetenv leaves the vector unit alone.
    _mm_setcsr(control_);
#endif
  }

 private:
  std::fenv_t saved_{};
#if defined(__MINGW32__) && defined(__SSE2__)
  unsigned control_ = _mm_getcsr();
#endif
};

// Carries the first exception of any worker to the caller.
class FirstFailure {
 public:
  template <class Action>
  void catch_in(const Action& action) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
      action();
    } catch (...) {
      if (!failed_.exchange(true)) {
        exception_ = std::current_exception();
      }
    }
#else
    action();
#endif
  }

  void rethrow() const {
    if (failed_) {
      std::rethrow_exception(exception_);
    }
  }

 private:
  std::atomic<bool> failed_ = false;
  std::exception_ptr exception_;
};

// Workers take on the caller's rounding mode and flush-to-zero setting, and hand their flags back.
template <class F, class T, class... More>
void run_on_threads(const F& f, int threads, std::span<T> x, std::span<More>... more) {
  constexpr std::size_t kBlock = 1 << 14;
  const std::size_t blocks = (x.size() + kBlock - 1) / kBlock;
  const auto wanted = static_cast<std::size_t>(threads > 0 ? threads : omp_get_max_threads());
  const auto team = static_cast<int>(std::clamp<std::size_t>(blocks, 1, wanted));
  const Environment callers;
  std::atomic<int> raised = 0;
  FirstFailure failure;
  lead_team([&] {
#pragma omp parallel num_threads(team)
    {
      const Environment own;
      callers.enter();
#pragma omp for schedule(guided) nowait
      for (std::ptrdiff_t block = 0; block < static_cast<std::ptrdiff_t>(blocks); ++block) {
        const std::size_t first = static_cast<std::size_t>(block) * kBlock;
        const std::size_t count = (std::min)(kBlock, x.size() - first);
        failure.catch_in([&] { f(x.subspan(first, count), more.subspan(first, count)...); });
      }
      raised |= std::fetestexcept(FE_ALL_EXCEPT);
      own.enter();
    }
  });
  // Raising a flag that is set already would spring its trap, for which this call gave no cause.
  std::feraiseexcept(raised & ~std::fetestexcept(FE_ALL_EXCEPT));
  failure.rethrow();
}
#endif

template <class F, class... T>
void run_checked(const F& f, [[maybe_unused]] int threads, std::span<T>... arrays) {
#ifdef _OPENMP
  f(arrays.first(0)...);  // Lets f refuse its own parameters before anything is written.
  run_on_threads(f, threads, arrays...);
#else
  f(arrays...);
#endif
}

template <class X, class Y, class F>
void run_parallel(const F& f, std::span<const X> x, std::span<Y> y, int threads) {
  check_parallel_call(std::as_bytes(x), std::as_bytes(y), sizeof(X), sizeof(Y), threads);
  run_checked(f, threads, x, y);
}

template <class T, class Middle, class F>
void run_parallel(const F& f, std::span<const T> x, std::span<Middle> middle, std::span<T> last,
                  int threads) {
  check_parallel_call(std::as_bytes(x), std::as_bytes(middle), std::as_bytes(last), sizeof(T),
                      threads, !std::is_const_v<Middle>);
  run_checked(f, threads, x, middle, last);
}

}  // namespace detail

// Calls f on blocks of x and y, which may be the same array. threads = 0 leaves their number to
// OpenMP. The pointer overloads pick the array form out of a name such as expsum::erf; `Void` keeps
// a generic lambda from being tried as each of them.
#define EXPSUM_DEFINE_PARALLEL(T)                                                             \
  template <class F>                                                                          \
  void parallel(const F& f, detail::Span<const T> x, detail::Span<T> y, int threads = 0) {    \
    detail::run_parallel(f, *x, *y, threads);                                                 \
  }                                                                                           \
  inline void parallel(void (*f)(std::span<const T>, std::span<T>), detail::Span<const T> x,  \
                       detail::Span<T> y, int threads = 0) {                                  \
    detail::run_parallel(f, *x, *y, threads);                                                 \
  }                                                                                           \
  template <class Void = void>                                                                \
  void parallel(Void (*f)(std::span<const T>, std::span<T>, double), detail::Span<const T> x, \
                detail::Span<T> y, int threads = 0) {                                         \
    detail::run_parallel([f](auto from, auto to) { f(from, to, 1); }, *x, *y, threads);       \
  }

// The same for two arguments, of which one may be a single value, and for two results. A callable
// on three spans takes two arguments.
#define EXPSUM_DEFINE_PARALLEL_OF_THREE(T)                                                         \
  template <class F>                                                                               \
  void parallel(const F& f, detail::Span<const T> x, detail::Span<const T> y, detail::Span<T> out, \
                int threads = 0) {                                                                 \
    detail::run_parallel(f, *x, *y, *out, threads);                                                \
  }                                                                                                \
  template <class Void = void>                                                                     \
  void parallel(Void (*f)(std::span<const T>, std::span<const T>, std::span<T>),                   \
                detail::Span<const T> x, detail::Span<const T> y, detail::Span<T> out,             \
                int threads = 0) {                                                                 \
    detail::run_parallel(f, *x, *y, *out, threads);                                                \
  }                                                                                                \
  template <class Void = void>                                                                     \
  void parallel(Void (*f)(std::span<const T>, std::span<T>, std::span<T>),                         \
                detail::Span<const T> x, detail::Span<T> first, detail::Span<T> second,            \
                int threads = 0) {                                                                 \
    detail::run_parallel(f, *x, *first, *second, threads);                                         \
  }                                                                                                \
  template <class Void = void>                                                                     \
  void parallel(Void (*f)(std::span<const T>, T, std::span<T>), detail::Span<const T> x, T y,      \
                detail::Span<T> out, int threads = 0) {                                            \
    detail::run_parallel([f, y](auto from, auto to) { f(from, y, to); }, *x, *out, threads);       \
  }                                                                                                \
  template <class Void = void>                                                                     \
  void parallel(Void (*f)(T, std::span<const T>, std::span<T>), T x, detail::Span<const T> y,      \
                detail::Span<T> out, int threads = 0) {                                            \
    detail::run_parallel([f, x](auto from, auto to) { f(x, from, to); }, *y, *out, threads);       \
  }

#define EXPSUM_DEFINE_PARALLEL_FROM_TO(X, Y)                                               \
  template <class F>                                                                       \
  void parallel(const F& f, detail::Span<const X> z, detail::Span<Y> w, int threads = 0) { \
    detail::run_parallel(f, *z, *w, threads);                                              \
  }                                                                                        \
  template <class Void = void>                                                             \
  void parallel(Void (*f)(std::span<const X>, std::span<Y>), detail::Span<const X> z,      \
                detail::Span<Y> w, int threads = 0) {                                      \
    detail::run_parallel(f, *z, *w, threads);                                              \
  }
#define EXPSUM_DEFINE_PARALLEL_OF_COMPLEX(T)                       \
  EXPSUM_DEFINE_PARALLEL_FROM_TO(std::complex<T>, std::complex<T>) \
  EXPSUM_DEFINE_PARALLEL_FROM_TO(std::complex<T>, T)               \
  EXPSUM_DEFINE_PARALLEL_FROM_TO(T, std::complex<T>)

// For the numbers of <expsum/half.hpp>.
template <class F, class X, class Y, detail::AnyHalf H = detail::ElementOf<Y>>
void parallel(const F& f, X&& x, Y&& y, int threads = 0) {
  detail::run_parallel(f, *detail::Span<const H>(x), *detail::Span<H>(y), threads);
}
template <class X, class Y, detail::AnyHalf H = detail::ElementOf<Y>>
void parallel(std::type_identity_t<void (*)(std::span<const H>, std::span<H>)> f, X&& x, Y&& y,
              int threads = 0) {
  detail::run_parallel(f, *detail::Span<const H>(x), *detail::Span<H>(y), threads);
}

EXPSUM_DEFINE_PARALLEL_OF_THREE(double)
EXPSUM_DEFINE_PARALLEL_OF_THREE(float)
EXPSUM_DEFINE_PARALLEL(double)
EXPSUM_DEFINE_PARALLEL(float)
EXPSUM_DEFINE_PARALLEL_OF_COMPLEX(double)
EXPSUM_DEFINE_PARALLEL_OF_COMPLEX(float)

#undef EXPSUM_DEFINE_PARALLEL
#undef EXPSUM_DEFINE_PARALLEL_FROM_TO
#undef EXPSUM_DEFINE_PARALLEL_OF_COMPLEX
#undef EXPSUM_DEFINE_PARALLEL_OF_THREE

}  // namespace expsum
