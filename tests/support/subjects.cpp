#include "tests/support/subjects.h"

#include <array>
#include <expsum/sums.hpp>

#include "tools/accuracy/sample.h"
#include "tools/rounding/catalog.h"

namespace expsum::test {
namespace {

template <class T>
void add_functions(std::vector<Subject>& subjects) {
  const std::string type = "_" + std::string(accuracy::kTypeName<T>);
  for (const auto& function : accuracy::catalog<T>()) {
    subjects.push_back({function, function.name + type});
  }
  int number = 0;
  for (const double variance : {0.1, 3.9, 1e-85, 1e75, 5e-324, 1.7e308}) {
    subjects.push_back({accuracy::find_function<T>("gaussian", variance),
                        "gaussian" + type + std::to_string(++number)});
  }
}

template <class Sum>
Subject subject_of(const std::string& label, const Sum& sum, accuracy::Range typical) {
  accuracy::Function<double> function{};
  function.name = label;
  function.array = sum;
  function.in_place = sum;
  function.value = sum;
  function.landscape = {typical, {typical.upper, 5 * typical.upper}, {1, typical.upper}, {}};
  return {function, label};
}

// One array of a function that has more, with values or a spare array for the others.
template <class T>
void add_section(std::vector<Subject>& subjects, const std::string& name,
                 const accuracy::ArrayCall<T>& array, const std::function<T(T)>& value,
                 accuracy::Range typical) {
  accuracy::Function<T> function{};
  function.name = name;
  function.array = array;
  function.in_place = [array](std::span<T> values) { array(values, values); };
  function.value = value;
  function.landscape = {typical, {typical.upper, 1e4 * typical.upper}, {1, typical.upper}, {}};
  subjects.push_back({function, name + "_" + std::string(accuracy::kTypeName<T>)});
}

template <class T>
void add_sections(std::vector<Subject>& subjects) {
  for (const auto& f : accuracy::catalog_of_several<T>()) {
    // The driver of these treats all arguments alike.
    const std::size_t first = f.space.draw ? f.arguments() - 1 : 0;
    for (std::size_t k = first; k < f.arguments() - f.parameters; ++k) {
      const auto value = [f, k](T x) {
        std::array<T, 8> point{};
        std::copy(f.space.point.begin(), f.space.point.end(), point.begin());
        point.at(k) = x;
        return f.value(point);
      };
      add_section<T>(
          subjects, f.name + "_along_" + std::to_string(k),
          [f, k](auto x, auto y) { f.section(k, x, y); }, value, f.space.typical[k]);
    }
  }
  static std::array<T, 4096> spare;
  for (const auto& f : accuracy::two_result_catalog<T>()) {
    const accuracy::Range typical = accuracy::find_function<T>(f.parts.first).landscape.typical;
    add_section<T>(
        subjects, f.name + "_first",
        [f](auto x, auto y) { f.array(x, y, std::span(spare).first(x.size())); },
        [f](T x) { return f.value(x).first; }, typical);
    add_section<T>(
        subjects, f.name + "_second",
        [f](auto x, auto y) { f.array(x, std::span(spare).first(x.size()), y); },
        [f](T x) { return f.value(x).second; }, typical);
  }
}

}  // namespace

std::vector<Subject> functions() {
  std::vector<Subject> subjects;
  add_functions<double>(subjects);
  add_functions<float>(subjects);
  return subjects;
}

std::vector<Subject> functions_and_sums() {
  const ExponentialSum waves({.weights = {1, -2, 0.5},
                              .exponents = {-1, -0.1, 0},
                              .frequencies = {0, 3, 40},
                              .sine_weights = {0, 1, 0},
                              .polynomial = {0.25},
                              .origin = -1e300});
  std::vector<Subject> subjects = functions();
  add_sections<double>(subjects);
  add_sections<float>(subjects);
  for (const auto& rounded : accuracy::rounded_catalog()) {
    subjects.push_back({rounded.function, "cr_" + rounded.function.name});
  }
  subjects.insert(
      subjects.end(),
      {subject_of("ReciprocalSum", ReciprocalSum({10, 4}), {-1, 100}),
       subject_of("ReciprocalSum_wide", ReciprocalSum({64, 1 + 0x1p-52}, 3), {-3, 100}),
       subject_of("ReciprocalSum_tiny", ReciprocalSum({3, 1024}, 1e-310), {0, 1e-305}),
       subject_of("ReciprocalSum_huge", ReciprocalSum({8, 3}, 1.7e308), {0, 1e307}),
       subject_of("LogSum", LogSum({10, 4}), {0, 100}),
       subject_of("LogSum_reduced", LogSum({8, 6}, LogSum::Form::kReduced), {0, 100}),
       subject_of("GaussianSum", GaussianSum({8, 4}), {-9, 9}),
       subject_of("GaussianSum_wide", GaussianSum({64, 1.01}, 1e300), {-1e151, 1e151}),
       subject_of("ErfSum", ErfSum({8, 4}), {-6, 6}),
       subject_of("ErfSum_fine", ErfSum({2, 1024}), {-6, 6}),
       subject_of("ErfSum_equal_parts", ErfSum({4, 2}, ErfSum::Form::kEqualParts), {-6, 6}),
       subject_of("ExponentialSum", GaussianSum({8, 4}).terms(2), {-700, 700}),
       subject_of("ExponentialSum_far_origin", waves, {-1e300, 1e300})});
  return subjects;
}

template <class T>
std::vector<T> varied_inputs(const accuracy::Function<T>& function, std::size_t count) {
  accuracy::Random random(7);
  std::vector<T> inputs = accuracy::special_inputs<T>();
  // Stretches of typical input let whole packs take the short path.
  while (inputs.size() < count) {
    const std::vector<T> more =
        random.below(2) == 0 ? accuracy::uniform_inputs<T>(function.landscape.typical, 150, random)
                             : accuracy::random_inputs<T>(function.landscape, 150, random);
    inputs.insert(inputs.end(), more.begin(), more.end());
  }
  inputs.resize(count);
  return inputs;
}

template std::vector<double> varied_inputs(const accuracy::Function<double>&, std::size_t);
template std::vector<float> varied_inputs(const accuracy::Function<float>&, std::size_t);

}  // namespace expsum::test
