// For the reports on the distributions, the Bessel functions and the tables: loops that call
// Boost.Math, glibc or us on one value at a time, and the references.

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/special_functions/trigamma.hpp>
#include <boost/version.hpp>
#include <cmath>
#include <expsum/distributions.hpp>
#include <expsum/table.hpp>

#include "tools/accuracy/laws.h"

namespace {

namespace math = boost::math;
namespace rules = math::policies;

// Boost at its fastest: in double, not long double.
using Policy =
    rules::policy<rules::promote_double<false>, rules::overflow_error<rules::ignore_error>>;
using Student = math::students_t_distribution<double, Policy>;

const expsum::Table kTable(std::log1p, 0, 30);

}  // namespace

// x holds all first arguments, then all second ones, and so on.
#define EXPSUM_LOOP(symbol, formula)                                  \
  extern "C" void symbol(const double* x, double* y, std::size_t n) { \
    for (std::size_t i = 0; i < n; ++i) {                             \
      const auto at = [&](std::size_t k) { return x[k * n + i]; };    \
      y[i] = formula;                                                 \
    }                                                                 \
  }
#define EXPSUM_LOOPS(name, arguments, theirs)       \
  EXPSUM_LOOP(value_##name, expsum::name arguments) \
  EXPSUM_LOOP(boost_##name, theirs)
#define EXPSUM_LOOPS_OF(name, theirs, ...) \
  EXPSUM_LOOPS(name, (__VA_ARGS__), math::theirs(__VA_ARGS__, Policy()))

EXPSUM_LOOPS_OF(gammainc, gamma_p, at(0), at(1))
EXPSUM_LOOPS_OF(gammaincc, gamma_q, at(0), at(1))
EXPSUM_LOOPS_OF(gammaincinv, gamma_p_inv, at(0), at(1))
EXPSUM_LOOPS_OF(gammainccinv, gamma_q_inv, at(0), at(1))
EXPSUM_LOOPS_OF(betainc, ibeta, at(0), at(1), at(2))
EXPSUM_LOOPS_OF(betaincc, ibetac, at(0), at(1), at(2))
EXPSUM_LOOPS_OF(betaincinv, ibeta_inv, at(0), at(1), at(2))
EXPSUM_LOOPS_OF(betainccinv, ibetac_inv, at(0), at(1), at(2))
EXPSUM_LOOPS_OF(trigamma, trigamma, at(0))
EXPSUM_LOOPS(student_cdf, (at(0), at(1)), cdf(Student(at(0)), at(1)))
EXPSUM_LOOPS(student_quantile, (at(0), at(1)), quantile(Student(at(0)), at(1)))
EXPSUM_LOOPS(betaln, (at(0), at(1)), std::log(math::beta(at(0), at(1), Policy())))
EXPSUM_LOOP(value_log_sigmoid, expsum::log_sigmoid(at(0)))
EXPSUM_LOOP(value_table, kTable(at(0)))
EXPSUM_LOOP(glibc_exp, std::exp(at(0)))
EXPSUM_LOOP(glibc_bessel_j0, j0(at(0)))
EXPSUM_LOOP(glibc_bessel_j1, j1(at(0)))
EXPSUM_LOOP(glibc_bessel_y0, y0(at(0)))
EXPSUM_LOOP(glibc_bessel_y1, y1(at(0)))
EXPSUM_LOOP(glibc_bessel_jn, jn(static_cast<int>(at(0)), at(1)))
EXPSUM_LOOP(glibc_bessel_yn, yn(static_cast<int>(at(0)), at(1)))

extern "C" int boost_version() { return BOOST_VERSION; }

// The relative error of a result, for a value of the enumeration Family.
extern "C" double error_of_tail(int family, bool is_upper, double a, double b, double x,
                                double result) {
  using namespace expsum::accuracy;
  const Law law = {static_cast<Family>(family), a, b};
  return abs(result / exp(log_of_tail(law, is_upper ? Side::kUpper : Side::kLower, x)) - 1)
      .to_double();
}
