// The reductions of <expsum/expsum.h>.

#include <expsum/reductions.hpp>

#include "src/c/status.h"

#define EXPSUM_C_LOGSUMEXP(symbol, T)                                                    \
  int symbol(const T* x, T* result, size_t n) {                                          \
    using namespace expsum::detail;                                                      \
    return status_of([&] {                                                               \
      check_length<T>("logsumexp", "n", n);                                              \
      T& sum = not_null("logsumexp", "result", result);                                  \
      sum = arrays::logsumexp(std::span(n > 0 ? &not_null("logsumexp", "x", x) : x, n)); \
    });                                                                                  \
  }

#define EXPSUM_C_MAP(symbol, name, T)                                                    \
  int symbol(const T* x, T* y, size_t n) {                                               \
    return expsum::detail::on_spans({#name}, x, y, n,                                    \
                                    [](auto from, auto to) { expsum::name(from, to); }); \
  }

EXPSUM_C_LOGSUMEXP(expsum_logsumexp, double)
EXPSUM_C_LOGSUMEXP(expsum_logsumexpf, float)
EXPSUM_C_MAP(expsum_softmax, softmax, double)
EXPSUM_C_MAP(expsum_softmaxf, softmax, float)
EXPSUM_C_MAP(expsum_log_softmax, log_softmax, double)
EXPSUM_C_MAP(expsum_log_softmaxf, log_softmax, float)
