#include "tools/accuracy/catalog.h"

#include <stdexcept>

#include "tools/generated/catalog.h"

namespace expsum::accuracy {
namespace {

template <class T>
Collector<T> collected(std::string_view wanted, double variance = 1) {
  Collector<T> collector{wanted, variance};
  collect_all(collector);
  return collector;
}

constexpr std::string_view kNoneOfOne = "-";

}  // namespace

template <class T>
std::vector<Function<T>> catalog(double variance) {
  return collected<T>("", variance).of_one;
}

template <class T>
std::vector<FunctionOfSeveral<T>> catalog_of_several() {
  return collected<T>(kNoneOfOne).of_several;
}

template <class T>
std::vector<TwoResultFunction<T>> two_result_catalog() {
  return collected<T>(kNoneOfOne).of_two_results;
}

template <class T>
Function<T> find_function(std::string_view name, double variance) {
  std::vector<Function<T>> found = collected<T>(name, variance).of_one;
  if (found.size() == 1) {
    return std::move(found.front());
  }
  std::string known;
  for (const Function<T>& function : catalog<T>()) {
    known += " " + function.name;
  }
  throw std::invalid_argument("no function of one argument is named " + std::string(name) +
                              "; there are:" + known);
}

template std::vector<Function<double>> catalog(double);
template std::vector<Function<float>> catalog(double);
template std::vector<FunctionOfSeveral<double>> catalog_of_several();
template std::vector<FunctionOfSeveral<float>> catalog_of_several();
template std::vector<TwoResultFunction<double>> two_result_catalog();
template std::vector<TwoResultFunction<float>> two_result_catalog();
template Function<double> find_function(std::string_view, double);
template Function<float> find_function(std::string_view, double);

}  // namespace expsum::accuracy
