// SciPy's ufuncs that are one of our functions at other arguments.
//
// Each has SciPy's name, and turns SciPy's arguments into a Question for that function. A NaN among
// them leaves the element to SciPy. One may also have answer(), which turns our result into theirs.
#pragma once

#include <array>
#include <cmath>

#include "src/generated/entries.h"

namespace expsum::python::relatives {

template <std::size_t kCount>
using Question = std::array<double, kCount>;

inline double provided(bool holds, double x) { return holds ? x : NAN; }

// No product or quotient of three such numbers leaves the normal range.
inline bool are_moderate(auto... x) { return ((x > 0x1p-300 && x < 0x1p300) && ...); }

struct Chdtr {
  static Question<2> question(double df, double x) { return {df / 2, x / 2}; }
};
using Chdtrc = Chdtr;

struct Chdtri {
  static Question<2> question(double df, double p) { return {df / 2, p}; }
  static double answer(double x, double /*df*/, double /*p*/) { return 2 * x; }
};

struct Gdtr {
  static Question<2> question(double rate, double shape, double x) {
    return {provided(rate > 0 && x > 0, shape), rate * x};
  }
};
using Gdtrc = Gdtr;

struct Gdtrix {
  static Question<2> question(double rate, double shape, double p) {
    return {provided(are_moderate(rate), shape), p};
  }
  static double answer(double x, double rate, double /*shape*/, double /*p*/) { return x / rate; }
};

struct Gdtria {
  static Question<2> question(double p, double shape, double x) {
    return Gdtrix::question(x, shape, p);
  }
  static double answer(double y, double /*p*/, double /*shape*/, double x) { return y / x; }
};

struct Pdtr {
  static Question<2> question(double k, double mean) {
    return {provided(k >= 0, std::floor(k) + 1), mean};
  }
};
using Pdtrc = Pdtr;

struct Pdtri {
  static Question<2> question(double k, double p) {
    return {provided(k >= 0 && k < 0x1p31 && k == std::floor(k) && p < 1, k + 1), p};
  }
};

struct BinomCdf {
  static Question<3> question(double k, double n, double p) {
    return {provided(k >= 0 && k < n && p < 1, k + 1), n - k, p};
  }
};
using BinomSf = BinomCdf;

struct NbinomCdf {
  static Question<3> question(double k, double n, double p) {
    return {n, provided(k >= 0 && p < 1, k + 1), p};
  }
};
using NbinomSf = NbinomCdf;

struct BetaPpf {
  static Question<3> question(double p, double a, double b) { return {a, b, p}; }
};

// That is polygamma(1, x).
struct Zeta {
  static Question<1> question(double order, double x) { return {provided(order == 2 && x > 0, x)}; }
};

// The F distribution needs a beta variate x where that is small, and else 1 - x. Where
// is_mirrored(), the question goes to kMirror, the function of the other tail. Where is_poor() of
// a result, the element is asked for again the other way.
template <const auto& kOfOtherTail>
struct OfF {
  static constexpr const auto& kMirror = kOfOtherTail;

  static bool is_mirrored(double dfn, double dfd, double f) { return dfn * f > dfd; }

  static Question<3> question(double dfn, double dfd, double f, bool mirrored) {
    const double whole = provided(are_moderate(dfn, dfd, f), dfn * f + dfd);
    return mirrored ? Question<3>{dfd / 2, dfn / 2, dfd / whole}
                    : Question<3>{dfn / 2, dfd / 2, dfn * f / whole};
  }
};
using Fdtr = OfF<detail::for_double::betaincc>;
using Fdtrc = OfF<detail::for_double::betainc>;

struct Fdtri {
  static constexpr const auto& kMirror = detail::for_double::betainccinv;

  static bool is_mirrored(double dfn, double dfd, double /*p*/) { return dfn > dfd; }
  static bool is_poor(double x) { return x > 0.75; }

  static Question<3> question(double dfn, double dfd, double p, bool mirrored) {
    const double kept = provided(are_moderate(dfn, dfd) && p > 0 && p < 1, p);
    return mirrored ? Question<3>{dfd / 2, dfn / 2, kept} : Question<3>{dfn / 2, dfd / 2, kept};
  }

  static double answer(double x, double dfn, double dfd, double /*p*/, bool mirrored) {
    return mirrored ? dfd * (1 - x) / (dfn * x) : dfd * x / (dfn * (1 - x));
  }
};

}  // namespace expsum::python::relatives
