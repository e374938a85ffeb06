// Everything that maps arrays, in both precisions, for the suites that are generic over them.
#pragma once

#include <gtest/gtest.h>

#include <variant>

#include "tools/accuracy/catalog.h"

namespace expsum::test {

// A sum, or a section of a function with three arrays, fills in only the name, the three call forms
// and the landscape.
struct Subject {
  std::variant<accuracy::Function<double>, accuracy::Function<float>> function;
  std::string label;

  friend void PrintTo(const Subject& subject, std::ostream* out) { *out << subject.label; }
};

// The functions of the list, and the Gaussian again with ordinary and extreme variances.
std::vector<Subject> functions();
// Those, the sections of the functions with three arrays, the correctly rounded floats and the
// sums.
std::vector<Subject> functions_and_sums();

inline std::string label_of(const testing::TestParamInfo<Subject>& info) {
  return info.param.label;
}

// Special values first, then inputs of every kind in a seeded random order.
template <class T>
std::vector<T> varied_inputs(const accuracy::Function<T>& function, std::size_t count);

// Defines a test whose body sees the subject as `const accuracy::Function<T>& f`.
#define SUBJECT_TEST(Suite, Name)                                           \
  template <class T>                                                        \
  void Suite##Name(const accuracy::Function<T>& f);                         \
  TEST_P(Suite, Name) {                                                     \
    std::visit([](const auto& f) { Suite##Name(f); }, GetParam().function); \
  }                                                                         \
  template <class T>                                                        \
  void Suite##Name(const accuracy::Function<T>& f)

}  // namespace expsum::test
