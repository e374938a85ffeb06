#include <algorithm>
#include <expsum/quadrature.hpp>

#include "tests/support/checks.h"
#include "tests/support/paper.h"

namespace expsum::test {
namespace {

using accuracy::Big;

// The largest nodes and their weights, as the paper prints them to 24 digits.
struct PrintedRule {
  QuadratureRule rule;
  std::vector<double> nodes;
  std::vector<double> weights;
};

TEST(Quadrature, AgreesWithThePapersFourTables) {
  const std::vector<PrintedRule> tables = {
      {gauss_laguerre(8),
       {0.170279632305100999788862, 0.903701776799379912186020, 2.25108662986613068930712,
        4.26670017028765879364942, 7.04590540239346569727933, 10.7585160101809952240600,
        15.7406786412780045780288, 22.8631317368892641057005},
       {3.69188589341637529920583e-1, 4.18786780814342956076979e-1, 1.75794986637171805699660e-1,
        3.33434922612156515221325e-2, 2.79453623522567252493892e-3, 9.07650877335821310423850e-5,
        8.48574671627253154486802e-7, 1.04800117487151038161509e-9}},
      {gauss_laguerre(10),
       {0.137793470540492430830773, 0.729454549503170498160373, 1.80834290174031604823292,
        3.40143369785489951448253, 5.55249614006380363241756, 8.33015274676449670023877,
        11.8437858379000655649185, 16.2792578313781020995327, 21.9965858119807619512771,
        29.9206970122738915599088},
       {3.08441115765020141547471e-1, 4.01119929155273551515780e-1, 2.18068287611809421588649e-1,
        6.20874560986777473929021e-2, 9.50151697518110055383907e-3, 7.53008388587538775455964e-4,
        2.82592334959956556742256e-5, 4.24931398496268637258658e-7, 1.83956482397963078092154e-9,
        9.91182721960900855837755e-13}},
      {gauss_hermite(8),
       {0.381186990207322116854719, 1.15719371244678019472077, 1.98165675669584292585463,
        2.93063742025724401922350},
       {6.61147012558241291030416e-1, 2.07802325814891879543259e-1, 1.70779830074134754562031e-2,
        1.99604072211367619206090e-4}},
      {gauss_hermite(10),
       {0.342901327223704608789165, 1.03661082978951365417749, 1.75668364929988177345140,
        2.53273167423278979640896, 3.43615911883773760332673},
       {6.10862633735325798783565e-1, 2.40138611082314686416523e-1, 3.38743944554810631361647e-2,
        1.34364574678123269220157e-3, 7.64043285523262062915937e-6}},
  };
  for (const auto& [rule, nodes, weights] : tables) {
    const auto count = std::ssize(nodes);
    EXPECT_TRUE(same_bits<double>({rule.nodes.end() - count, rule.nodes.end()}, nodes));
    EXPECT_TRUE(same_bits<double>({rule.weights.end() - count, rule.weights.end()}, weights));
  }
}

// Checks the MPFR rule by its moments, which only the Gauss rule has, and the library's against it.
void expect_rounded_gauss_rule(const QuadratureRule& rule, std::vector<paper::Node> exact,
                               const std::function<Big(int)>& moment) {
  ASSERT_EQ(rule.nodes.size(), exact.size());
  EXPECT_TRUE(std::is_sorted(rule.nodes.begin(), rule.nodes.end()));
  for (std::size_t k = 0; k < exact.size(); ++k) {
    EXPECT_EQ(rule.nodes[k], exact[k].t.to_double());
    EXPECT_EQ(rule.weights[k], exact[k].w.to_double());
  }
  for (int degree = 0; degree < 2 * std::ssize(exact); ++degree) {
    Big sum;
    Big size;
    for (auto& [t, term] : exact) {
      sum = sum + term;
      size = size + abs(term);
      term = term * t;
    }
    EXPECT_FALSE(abs(sum - moment(degree)) > size * 1e-40) << "degree " << degree;
  }
}

TEST(Quadrature, ThoroughlyEveryRuleIsRightToTheLastBit) {
  for (int n = 1; n <= 64; ++n) {
    SCOPED_TRACE(n);
    expect_rounded_gauss_rule(gauss_laguerre(n), paper::laguerre(n),
                              [](int m) { return Big::of(mpfr_gamma, Big(m + 1)); });
    expect_rounded_gauss_rule(gauss_hermite(n), paper::hermite(n), [](int m) {
      return m % 2 == 1 ? 0 : Big::of(mpfr_gamma, Big((m + 1) / 2.0));
    });
  }
}

TEST(Quadrature, RefusesACountOutOfRange) {
  EXPECT_REFUSED(gauss_laguerre(0), "n must be from 1 to 64, but is 0");
  EXPECT_REFUSED(gauss_hermite(65), "n must be from 1 to 64, but is 65");
}

}  // namespace
}  // namespace expsum::test
