// Compiled once for each width, EXPSUM_BITS.

#include "tests/dropin/call.h"

#include <cstring>

#include "src/vectors/types.h"

namespace expsum::test {
namespace {

template <class Vector, class T>
EXPSUM_CALL void call_with(void* symbol, Shape shape, bool linear, T* first, T* second) {
  typedef void (*Linear)(Vector, T*, T*) EXPSUM_CONVENTION;
  vectors::Two<Vector> v;
  std::memcpy(&v.first, first, sizeof(Vector));
  std::memcpy(&v.second, second, sizeof(Vector));
  if (linear) {
    return reinterpret_cast<Linear>(symbol)(v.first, first, second);
  }
  if (shape == Shape::kUnary) {
    v.first = reinterpret_cast<typename vectors::Pointer<Vector, Vector>::Type>(symbol)(v.first);
  } else if (shape == Shape::kBinary) {
    v.first = reinterpret_cast<typename vectors::Pointer<Vector, Vector, Vector>::Type>(symbol)(
        v.first, v.second);
  } else {
    v = reinterpret_cast<typename vectors::Pointer<vectors::Two<Vector>, Vector>::Type>(symbol)(
        v.first);
  }
  std::memcpy(first, &v.first, sizeof(Vector));
  std::memcpy(second, &v.second, sizeof(Vector));
}

}  // namespace

#define EXPSUM_DEFINE(bits, T, Vector)                                              \
  template <>                                                                       \
  void call<bits, T>(void* symbol, Shape shape, bool linear, T* first, T* second) { \
    call_with<vectors::Vector>(symbol, shape, linear, first, second);               \
  }

#if EXPSUM_BITS == 512
EXPSUM_DEFINE(512, double, Double8)
EXPSUM_DEFINE(512, float, Float16)
#elif EXPSUM_BITS == 256
EXPSUM_DEFINE(256, double, Double4)
EXPSUM_DEFINE(256, float, Float8)
#else
EXPSUM_DEFINE(128, double, Double2)
EXPSUM_DEFINE(128, float, Float4)
#endif
#ifndef __x86_64__
EXPSUM_DEFINE(64, float, Float2)
#endif

}  // namespace expsum::test
