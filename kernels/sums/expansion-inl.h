// Small matrices, for expansions in products of polynomials. The lanes are columns, which never
// mix, so every target gives the same bits.

#if defined(EXPSUM_KERNELS_SUMS_EXPANSION_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_EXPANSION_INL_H
#undef EXPSUM_KERNELS_SUMS_EXPANSION_INL_H
#else
#define EXPSUM_KERNELS_SUMS_EXPANSION_INL_H
#endif

#include "../core/extended-inl.h"
#include "plane_plans.h"
#include "recurrence-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

using RowPack = TermPack<8>;

// c += a b
inline void add_product(const Matrix* a, const Matrix* b, Matrix* c, ProductSize size) {
  using P = RowPack;
  for (std::size_t i = 0; i < size.rows; i += 4) {
    for (std::size_t j = 0; j < size.columns; j += P::kLanes) {
      const auto start = [&](std::size_t row) EXPSUM_LAMBDA { return P::load(&c->at[i + row][j]); };
      P first = start(0);
      P second = start(1);
      P third = start(2);
      P fourth = start(3);
      for (std::size_t k = 0; k < size.terms; ++k) {
        const P factor = P::load(&b->at[k][j]);
        first = mul_add(factor, a->at[i][k], first);
        second = mul_add(factor, a->at[i + 1][k], second);
        third = mul_add(factor, a->at[i + 2][k], third);
        fourth = mul_add(factor, a->at[i + 3][k], fourth);
      }
      first.store(&c->at[i][j]);
      second.store(&c->at[i + 1][j]);
      third.store(&c->at[i + 2][j]);
      fourth.store(&c->at[i + 3][j]);
    }
  }
}

// Given the first two rows, as weight and weight u, fills in weight T_k(u) for the other k < rows.
inline void continue_chebyshev(const double* u, Matrix* values, std::size_t rows) {
  using P = RowPack;
  for (std::size_t k = 2; k < rows; ++k) {
    for (std::size_t j = 0; j < kMatrixWidth; j += P::kLanes) {
      mul_sub(P::load(u + j) * 2, P::load(&values->at[k - 1][j]), P::load(&values->at[k - 2][j]))
          .store(&values->at[k][j]);
    }
  }
}

// sums[j] = Σ a[k][j] b[k][j] over k < rows, the last and smallest first.
inline void column_products(const Matrix* a, const Matrix* b, std::size_t rows, double* sums) {
  using P = RowPack;
  for (std::size_t j = 0; j < kMatrixWidth; j += P::kLanes) {
    P sum = 0;
    for (std::size_t k = rows; k-- > 0;) {
      sum = mul_add(P::load(&a->at[k][j]), P::load(&b->at[k][j]), sum);
    }
    sum.store(sums + j);
  }
}

// total += part, with the rounding errors carried on in part.
inline void fold_matrix(Matrix* total, Matrix* part, ProductSize size) {
  using P = RowPack;
  for (std::size_t i = 0; i < size.rows; ++i) {
    for (std::size_t j = 0; j < size.columns; j += P::kLanes) {
      const auto [high, low] = exact_sum(P::load(&total->at[i][j]), P::load(&part->at[i][j]));
      high.store(&total->at[i][j]);
      low.store(&part->at[i][j]);
    }
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
