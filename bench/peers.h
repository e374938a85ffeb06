// The contenders, at the vector width of this program's target.
#pragma once

#include <expsum/sums.hpp>
#include <string>
#include <utility>
#include <vector>

#include "tools/accuracy/catalog.h"

namespace expsum::bench {

using accuracy::ArrayCall;

extern const char* const kTarget;

template <class T>
struct Peer {
  std::string function;  // For the sums: reciprocal_sum, log_sum, gaussian_sum or erf_sum.
  std::string name;
  ArrayCall<T>
      call;  // With two arguments or results, the array holds all first ones and then the others.
};

// A peer that lacks a function gets the formula that its users would write.
template <class T>
std::vector<Peer<T>> function_peers();

// SVML's correctly rounded floats. Empty unless the build has SVML.
std::vector<Peer<float>> rounded_peers();

// The paper's formulas with a = 1 and variance 1, through SLEEF and through scalar libm.
std::vector<Peer<double>> sum_peers(Order order);

// Intel's VML in its HA and LA modes, on one thread. Empty unless the build was given MKL_ROOT.
template <class T>
std::vector<Peer<T>> vml_peers();

using Versions = std::vector<std::pair<std::string, std::string>>;
Versions peer_versions();
Versions vml_versions();

}  // namespace expsum::bench
