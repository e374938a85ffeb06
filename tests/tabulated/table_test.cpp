// expsum::Table, against MPFR. python/tests/test_tables.py has a wider range of functions.

#include <expsum/expsum.h>
#include <mpfr.h>

#include <bit>
#include <cmath>
#include <expsum/table.hpp>
#include <fstream>
#include <random>

#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

using OfMpfr = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

double nearest_value(OfMpfr f, double x) {
  MPFR_DECL_INIT(value, 64);
  mpfr_set_d(value, x, MPFR_RNDN);
  f(value, value, MPFR_RNDN);
  return mpfr_get_d(value, MPFR_RNDN);
}

// Evenly spread, and at all distances from both ends.
std::vector<double> points_of(const Table& table, std::size_t count) {
  std::mt19937_64 engine(7);
  const double lo = std::max(table.lo(), -1e300);
  const double hi = std::min(table.hi(), 1e300);
  std::vector<double> x = {lo, hi};
  while (x.size() < count) {
    const double share = static_cast<double>(engine() >> 11) * 0x1p-53;
    const int octaves = static_cast<int>(engine() % (x.size() % 4 == 0   ? 1000
                                                     : x.size() % 4 == 1 ? 50
                                                                         : 1));
    const double distance = std::ldexp((hi - lo) * share, -octaves);
    x.push_back(engine() % 2 == 0 ? lo + distance : hi - distance);
  }
  return x;
}

double worst_against(const Table& table, OfMpfr f) {
  const std::vector<double> x = points_of(table, 1000);
  const std::vector<double> y = results_of(table, x);
  double worst = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double wanted = nearest_value(f, x[i]);
    const double error = y[i] == wanted ? 0 : std::abs(y[i] / wanted - 1);
    worst = error <= worst ? worst : error;
  }
  return worst;
}

const Table& table_with_a_kink() {
  static const Table table(
      [](double x) { return std::abs(x - 0.3) + (x < -1 ? 1 : x * x * x * x); }, -3, 5,
      {.breaks = {-1}});
  return table;
}

class TableFile : public testing::Test {
 protected:
  void SetUp() override { std::filesystem::create_directory(folder_); }
  void TearDown() override { std::filesystem::remove_all(folder_); }

  [[nodiscard]] std::string read() const {
    std::ifstream file(path_, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
  }
  void write(const std::string& bytes) const { std::ofstream(path_, std::ios::binary) << bytes; }

  // With the checksum that the rest of the bytes have.
  void write_sealed(std::string bytes) const {
    std::uint32_t crc = ~0U;
    for (std::size_t i = 0; i + 8 < bytes.size(); ++i) {
      crc ^= static_cast<unsigned char>(bytes[i]);
      for (int bit = 0; bit < 8; ++bit) {
        crc = crc >> 1 ^ (crc % 2 == 0 ? 0 : 0xEDB8'8320);
      }
    }
    for (std::size_t i = 0; i < 4; ++i) {
      bytes[bytes.size() - 8 + i] = static_cast<char>(~crc >> 8 * i);
    }
    write(bytes);
  }

  const std::filesystem::path folder_ = "tables-" + std::string(active_target());
  const std::filesystem::path path_ = folder_ / "table";
};

TEST(Tables, KeepTheirRelativeErrorAtSingularEnds) {
  const Table logarithm(std::log, 1e-300, 1);
  EXPECT_LE(worst_against(logarithm, mpfr_log), 1e-12);
  EXPECT_LE(logarithm.error(), 1e-12);
  EXPECT_GT(logarithm.error(), 1e-14);
  EXPECT_LE(worst_against(Table(std::sqrt, 0, kInfinity, {1e-9}), mpfr_sqrt), 1e-9);
  EXPECT_LE(worst_against(Table(std::atanh, -1 + 1e-16, 1 - 1e-16), mpfr_atanh), 1e-12);
  EXPECT_LE(worst_against(Table(std::atan, -kInfinity, kInfinity, {1e-14}), mpfr_atan), 1e-14);
}

TEST(Tables, HaveDerivativesIntegralsAndInverses) {
  const Table exponential(std::exp, 0, 3.000001);
  EXPECT_LE(worst_against(exponential.derivative(), mpfr_exp), 1e-10);
  EXPECT_TRUE(std::isnan(exponential.derivative().error()));
  EXPECT_LE(worst_against(exponential.integral(), mpfr_expm1), 2e-12);
  EXPECT_LE(worst_against(Table(std::sinh, -4, 4).inverse(), mpfr_asinh), 3e-12);
  EXPECT_REFUSED(table_with_a_kink().inverse(), "only a monotone table has an inverse");
}

template <class T>
void expect_one_result_in_all_forms(const Table& table) {
  std::vector<T> x = accuracy::special_inputs<T>();
  for (const double each : points_of(table, 300)) {
    x.insert(x.begin() + std::ssize(x) * 7 % 23,
             {static_cast<T>(each), static_cast<T>(0.3 + each * 1e-5)});
  }
  std::feclearexcept(FE_ALL_EXCEPT);
  const std::vector<T> y = results_of(table, x);
  std::vector<T> singly(x.size());
  const std::size_t before = allocations();
  std::transform(x.begin(), x.end(), singly.begin(), [&](T each) { return table(each); });
  EXPECT_EQ(allocations(), before);
  EXPECT_FALSE(std::fetestexcept(kWarningFlags));
  EXPECT_TRUE(same_bits(singly, y));
  for (std::size_t i = 0; i < x.size(); ++i) {
    EXPECT_EQ(std::isnan(y[i]), !(table.lo() <= x[i] && x[i] <= table.hi())) << x[i];
    EXPECT_TRUE(std::isnan(y[i]) || y[i] == static_cast<T>(table(static_cast<double>(x[i]))));
  }
  std::vector<T> in_place = x;
  for (std::size_t start = 0, length = 0; start < x.size(); start += length++) {
    table(std::span(in_place).subspan(start, std::min(length, x.size() - start)));
  }
  EXPECT_TRUE(same_bits(in_place, y));
  in_each_directed_mode([&] { EXPECT_TRUE(same_bits(results_of(table, x), y)); });
}

TEST(Tables, GiveOneResultInAllFormsAndNanOutside) {
  for (const Table& table :
       {table_with_a_kink(), Table(std::tanh, -kInfinity, 0), Table(std::exp, 0, 1e-3)}) {
    expect_one_result_in_all_forms<double>(table);
    expect_one_result_in_all_forms<float>(table);
  }
}

TEST(Tables, AreTheSameInEveryRoundingMode) {
  const auto f = [](double x) { return 1 / (1 + x * x); };
  const Table table(f, -2, 9);
  const std::vector<double> x = points_of(table, 200);
  in_each_directed_mode(
      [&] { EXPECT_TRUE(same_bits(results_of(Table(f, -2, 9), x), results_of(table, x))); });
}

TEST(Tables, RefuseWithThePlaceAndTheRemedy) {
  const auto step = [](double x) { return x < 0.3 ? 1.0 : 2.0; };
  EXPECT_REFUSED(Table(step, 0, 1), "pass breaks=[0.3]");
  EXPECT_REFUSED(Table(std::log, 0, 1), "f is -inf at x = 0, but must be finite. Pass a larger lo");
  EXPECT_REFUSED(Table([](double x) { return static_cast<float>(x); }, 1, 2),
                 "For noise pass rtol=");
  EXPECT_REFUSED(Table([](auto /*x*/, auto /*y*/) {}, 0, 1), "f is NaN");
  EXPECT_REFUSED(Table(step, 1, 1), "lo must be less than hi");
  EXPECT_REFUSED(Table(step, 0, 1, {1e-17}), "rtol must be at least 1e-15");
  EXPECT_REFUSED(Table(step, 0, 1, {.atol = -1}), "atol must be");
  EXPECT_REFUSED(Table(step, 0, 1, {.breaks = {2}}), "each of the breaks must be from lo to hi");
  EXPECT_THROW(Table([](double) -> double { throw std::range_error("f"); }, 0, 1),
               std::range_error);
  std::vector<double> x(9);
  EXPECT_REFUSED(table_with_a_kink()(x, std::span(x).first(8)), "length");
  EXPECT_REFUSED(table_with_a_kink()(std::span(x).last(8), std::span(x).first(8)), "overlap");
}

TEST_F(TableFile, HoldsTheWholeTable) {
  const Table& table = table_with_a_kink();
  write("an older file");
  table.save(path_);
  const Table loaded = Table::load(path_);
  const std::vector<double> x = points_of(table, 500);
  EXPECT_TRUE(same_bits(results_of(loaded, x), results_of(table, x)));
  EXPECT_TRUE(same_bits(results_of(loaded.integral(), x), results_of(table.integral(), x)));
  EXPECT_EQ(loaded.error(), table.error());
}

TEST_F(TableFile, LeavesNothingBehindWhenItCannotBeWritten) {
  std::filesystem::create_directories(path_ / "taken");
  EXPECT_THROW(table_with_a_kink().save(path_), std::system_error);
  EXPECT_THROW(table_with_a_kink().save(folder_ / "missing" / "table"), std::system_error);
  EXPECT_THROW((void)Table::load(folder_ / "missing"), std::system_error);
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder_), {}), 1);
}

TEST_F(TableFile, IsRefusedWhenDamaged) {
  table_with_a_kink().save(path_);
  const std::string whole = read();
  std::mt19937_64 engine(1);
  for (std::size_t round = 0; round < 200; ++round) {
    std::string bytes = whole;
    const std::size_t place = round < 90 ? round : engine() % bytes.size();
    bytes[place] = static_cast<char>(bytes[place] ^ 1 << engine() % 8);
    write(bytes);
    EXPECT_REFUSED(Table::load(path_), path_.string());
    write(whole.substr(0, place));
    EXPECT_REFUSED(Table::load(path_), path_.string());
  }
  write(whole + "more");
  EXPECT_REFUSED(Table::load(path_), "its length is wrong");
}

// The sanitizers watch this one.
TEST_F(TableFile, WithAnyNumbersIsRefusedOrSafe) {
  Table(std::tanh, -1e-14, 3e-14).save(path_);
  const std::string whole = read();
  std::vector<double> x = accuracy::special_inputs<double>();
  std::mt19937_64 engine(2);
  int accepted = 0;
  for (int round = 0; round < 150; ++round) {
    std::string bytes = whole;
    const double number = x[engine() % x.size()];
    const auto word = engine() % 2 == 0 ? engine() : std::bit_cast<std::uint64_t>(number);
    const std::size_t place = 3 + engine() % (round % 2 == 0 ? 17 : bytes.size() / 8 - 4);
    for (std::size_t i = 0; i < 8; ++i) {
      bytes[8 * place + i] = static_cast<char>(word >> 8 * i);
    }
    write_sealed(bytes);
    try {
      const Table table = Table::load(path_);
      ++accepted;
      for (const double each : points_of(table, 50)) {
        x.push_back(each);
      }
      results_of(table.derivative(), results_of(table, x));
    } catch (const std::invalid_argument& error) {
      EXPECT_NE(std::string(error.what()).find("make no table"), std::string::npos) << error.what();
    }
  }
  EXPECT_GT(accepted, 50);
  EXPECT_LT(accepted, 150);
}

TEST_F(TableFile, ServesTheCInterface) {
  const expsum_sampler times = [](const double* x, double* y, size_t n, void* factor) {
    std::transform(x, x + n, y, [=](double each) { return each * *static_cast<double*>(factor); });
    return static_cast<int>(*static_cast<double*>(factor) == 0);
  };
  double factor = 0;
  expsum_table* table = nullptr;
  EXPECT_EQ(expsum_table_create(times, &factor, 0, 4, 1e-12, 0, nullptr, 0, &table),
            EXPSUM_STOPPED);
  EXPECT_EQ(expsum_table_create(nullptr, &factor, 0, 4, 1e-12, 0, nullptr, 0, &table),
            EXPSUM_NULL_POINTER);
  EXPECT_EQ(expsum_table_load(path_.string().c_str(), &table), EXPSUM_FILE_ERROR);
  EXPECT_EQ(table, nullptr);
  factor = 2;
  ASSERT_EQ(expsum_table_create(times, &factor, 0, 4, 1e-12, EXPSUM_NO_ATOL, nullptr, 0, &table),
            EXPSUM_OK);
  ASSERT_EQ(expsum_table_save(table, path_.string().c_str()), EXPSUM_OK);
  std::array<expsum_table*, 4> others{};
  ASSERT_EQ(expsum_table_load(path_.string().c_str(), others.data()), EXPSUM_OK);
  ASSERT_EQ(expsum_table_derivative(table, &others[1]), EXPSUM_OK);
  ASSERT_EQ(expsum_table_integral(table, &others[2]), EXPSUM_OK);
  ASSERT_EQ(expsum_table_inverse(table, &others[3]), EXPSUM_OK);
  const std::array at_three = {6.0, 2.0, 9.0, 1.5};
  for (std::size_t k = 0; k < others.size(); ++k) {
    EXPECT_NEAR(expsum_table_value(others[k], 3), at_three[k], 1e-11);
    expsum_table_destroy(others[k]);
  }
  std::array<float, 4> values = {1, 0, 3, 0};
  EXPECT_EQ(expsum_table_evaluatef_strided(table, &values[2], -2, &values[1], 2, 2), EXPSUM_OK);
  EXPECT_EQ(values, (std::array<float, 4>{1, 6, 3, 2}));
  EXPECT_EQ(expsum_table_evaluatef(table, values.data(), &values[1], 3), EXPSUM_OVERLAP);
  double hi = 0;
  EXPECT_EQ(expsum_table_describe(table, nullptr, &hi, nullptr), EXPSUM_OK);
  EXPECT_EQ(hi, 4);
  expsum_table_destroy(table);
}

}  // namespace
}  // namespace expsum::test
