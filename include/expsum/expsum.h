/* The C interface of expsum, valid C99. docs/c.md is the manual. <expsum/functions.h>
 * declares erf and the other functions, <expsum/cr.h> their correctly rounded floats, and
 * <expsum/half.h> those for 16 bits.
 *
 * A call that returns an int returns EXPSUM_OK, or else another status and has written nothing. */
#ifndef EXPSUM_EXPSUM_H
#define EXPSUM_EXPSUM_H

#include <expsum/cr.h>
#include <expsum/detail/export.h>
#include <expsum/functions.h>
#include <expsum/half.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
  EXPSUM_OK = 0,
  EXPSUM_INVALID_ARGUMENT = 1,
  EXPSUM_NULL_POINTER = 2,
  EXPSUM_OVERLAP = 3,
  EXPSUM_OUT_OF_MEMORY = 4,
  EXPSUM_FILE_ERROR = 5,
  EXPSUM_STOPPED = 6
};

/* What a status means. */
EXPSUM_EXPORT const char* expsum_status_message(int status);
/* What was wrong in this thread's last failed call, with names and values. */
EXPSUM_EXPORT const char* expsum_last_error(void);

EXPSUM_EXPORT const char* expsum_version(void);
EXPSUM_EXPORT const char* expsum_active_target(void);
/* The targets that this processor can run, best first; NULL past the last. */
EXPSUM_EXPORT const char* expsum_supported_target(size_t index);

/* Functions of a whole array, as in <expsum/reductions.hpp>. y may be exactly x. */
EXPSUM_EXPORT int expsum_logsumexp(const double* x, double* result, size_t n);
EXPSUM_EXPORT int expsum_logsumexpf(const float* x, float* result, size_t n);
EXPSUM_EXPORT int expsum_softmax(const double* x, double* y, size_t n);
EXPSUM_EXPORT int expsum_softmaxf(const float* x, float* y, size_t n);
EXPSUM_EXPORT int expsum_log_softmax(const double* x, double* y, size_t n);
EXPSUM_EXPORT int expsum_log_softmaxf(const float* x, float* y, size_t n);

/* Gauss rules: n nodes in rising order, and their weights. */
EXPSUM_EXPORT int expsum_gauss_laguerre(int n, double* nodes, double* weights);
EXPSUM_EXPORT int expsum_gauss_hermite(int n, double* nodes, double* weights);

/* One of the sums of <expsum/sums.hpp>. Immutable, and safe to share between threads. */
typedef struct expsum_sum expsum_sum;

/* `parameter` below is a for the first two, the variance for the Gaussian, and unused otherwise. */
enum {
  EXPSUM_RECIPROCAL = 0,
  EXPSUM_RECIPROCAL_LEFT_EDGE = 1,
  EXPSUM_LOG = 2,
  EXPSUM_LOG_REDUCED = 3,
  EXPSUM_GAUSSIAN = 4,
  EXPSUM_ERF = 5,
  EXPSUM_ERF_EQUAL_PARTS = 6
};

enum { EXPSUM_ABSOLUTE = 0, EXPSUM_RELATIVE = 1 };

enum { EXPSUM_MAX_TERMS = 64 };

/* With y = x - origin: constant + the sum over k < count of
 * exp(exponents[k] y) (weights[k] cos(frequencies[k] y) + sine_weights[k] sin(frequencies[k] y)).
 */
typedef struct expsum_terms {
  size_t count;
  double origin;
  double constant;
  double weights[EXPSUM_MAX_TERMS];
  double exponents[EXPSUM_MAX_TERMS];
  double frequencies[EXPSUM_MAX_TERMS];
  double sine_weights[EXPSUM_MAX_TERMS];
} expsum_terms;

EXPSUM_EXPORT int expsum_sum_create(int kind, int terms, double rho, double parameter,
                                    expsum_sum** sum);
EXPSUM_EXPORT int expsum_sum_create_within(int kind, double tolerance, int error_kind,
                                           double parameter, expsum_sum** sum);
/* Carries `first`, which is within `error` of 1/(a + x) on [0, length], to all other intervals. */
EXPSUM_EXPORT int expsum_sum_create_extended(const expsum_terms* first, double a, double length,
                                             double error, expsum_sum** sum);
/* Accepts NULL. */
EXPSUM_EXPORT void expsum_sum_destroy(expsum_sum* sum);

EXPSUM_EXPORT int expsum_sum_evaluate(const expsum_sum* sum, const double* x, double* y, size_t n);
EXPSUM_EXPORT int expsum_sum_evaluate_strided(const expsum_sum* sum, const double* x,
                                              ptrdiff_t x_stride, double* y, ptrdiff_t y_stride,
                                              size_t n);
EXPSUM_EXPORT int expsum_sum_order(const expsum_sum* sum, int* terms, double* rho);
EXPSUM_EXPORT int expsum_sum_error_bound(const expsum_sum* sum, double x, int error_kind,
                                         double* bound);
EXPSUM_EXPORT int expsum_sum_interval(const expsum_sum* sum, double x, int64_t* index,
                                      double* lower, double* upper);
EXPSUM_EXPORT int expsum_sum_terms(const expsum_sum* sum, int64_t index, expsum_terms* terms);

/* An ExponentialSum, of any length, for the calls of <expsum/whole_range.hpp>. Immutable, and safe
 * to share between threads. */
typedef struct expsum_series expsum_series;

/* The sum of an expsum_terms, in arrays of `count` numbers each. */
typedef struct expsum_coefficients {
  size_t count;
  double origin;
  double constant;
  const double* weights;
  const double* exponents;
  const double* frequencies; /* For a new series these two may be NULL, which means zeros. */
  const double* sine_weights;
} expsum_coefficients;

EXPSUM_EXPORT int expsum_series_create(const expsum_coefficients* coefficients,
                                       expsum_series** series);
/* `error` may be NULL. */
EXPSUM_EXPORT int expsum_fit_power(double alpha, double lower, double upper, double tolerance,
                                   int error_kind, expsum_series** series, double* error);
EXPSUM_EXPORT int expsum_fit_gaussian(double variance, double tolerance, expsum_series** series,
                                      double* error);
/* Accepts NULL. */
EXPSUM_EXPORT void expsum_series_destroy(expsum_series* series);

/* The arrays last as long as the series. */
EXPSUM_EXPORT int expsum_series_coefficients(const expsum_series* series,
                                             expsum_coefficients* coefficients);
EXPSUM_EXPORT int expsum_series_evaluate(const expsum_series* series, const double* x, double* y,
                                         size_t n);

enum { EXPSUM_CAUSAL = 0, EXPSUM_BOTH_SIDES = 1, EXPSUM_EARLIER = 2 };

/* `weights` has source_count numbers, or is NULL for ones. `out` has target_count. */
EXPSUM_EXPORT int expsum_convolve(const expsum_series* series, const double* sources,
                                  const double* weights, size_t source_count, const double* targets,
                                  double* out, size_t target_count, int side);
EXPSUM_EXPORT int expsum_gauss_transform(const double* sources, const double* weights,
                                         size_t source_count, const double* targets, double* out,
                                         size_t target_count, double variance, double tolerance,
                                         int cumulative);

/* The same two for integer points, such as times in nanoseconds. Their gaps are taken exactly. */
EXPSUM_EXPORT int expsum_convolve_int64(const expsum_series* series, const int64_t* sources,
                                        const double* weights, size_t source_count,
                                        const int64_t* targets, double* out, size_t target_count,
                                        int side);
EXPSUM_EXPORT int expsum_gauss_transform_int64(const int64_t* sources, const double* weights,
                                               size_t source_count, const int64_t* targets,
                                               double* out, size_t target_count, double variance,
                                               double tolerance, int cumulative);

/* For points in the plane. `sources` and `targets` hold an x and then a y for each point. */
EXPSUM_EXPORT int expsum_gauss_transform_2d(const double* sources, const double* weights,
                                            size_t source_count, const double* targets, double* out,
                                            size_t target_count, double variance, double tolerance);

/* A Convolver, as in <expsum/convolver.hpp>. `weights` and `out` have n numbers, one for each
 * channel. */
typedef struct expsum_convolver expsum_convolver;

EXPSUM_EXPORT int expsum_convolver_create(const expsum_series* series, size_t channels,
                                          expsum_convolver** convolver);
EXPSUM_EXPORT int expsum_convolver_copy(const expsum_convolver* original,
                                        expsum_convolver** convolver);
/* Accepts NULL. */
EXPSUM_EXPORT void expsum_convolver_destroy(expsum_convolver* convolver);

EXPSUM_EXPORT int expsum_convolver_add(expsum_convolver* convolver, double time,
                                       const double* weights, size_t n);
EXPSUM_EXPORT int expsum_convolver_read(const expsum_convolver* convolver, double time, double* out,
                                        size_t n);
EXPSUM_EXPORT int expsum_convolver_add_int64(expsum_convolver* convolver, int64_t time,
                                             const double* weights, size_t n);
EXPSUM_EXPORT int expsum_convolver_read_int64(const expsum_convolver* convolver, int64_t time,
                                              double* out, size_t n);

/* A Table, as in <expsum/table.hpp>. Immutable, and safe to share between threads. */
typedef struct expsum_table expsum_table;

/* Sets y[i] = f(x[i]) for i < n and returns 0. Any other number ends in EXPSUM_STOPPED. */
typedef int (*expsum_sampler)(const double* x, double* y, size_t n, void* data);

/* As atol: beside a root of f, the error counts relative to the size of f nearby. */
#define EXPSUM_NO_ATOL (-1.0)

EXPSUM_EXPORT int expsum_table_create(expsum_sampler f, void* data, double lo, double hi,
                                      double rtol, double atol, const double* breaks,
                                      size_t break_count, expsum_table** result);
EXPSUM_EXPORT int expsum_table_derivative(const expsum_table* table, expsum_table** result);
EXPSUM_EXPORT int expsum_table_integral(const expsum_table* table, expsum_table** result);
EXPSUM_EXPORT int expsum_table_inverse(const expsum_table* table, expsum_table** result);
EXPSUM_EXPORT int expsum_table_load(const char* path, expsum_table** result);
EXPSUM_EXPORT int expsum_table_save(const expsum_table* table, const char* path);
/* Accepts NULL. */
EXPSUM_EXPORT void expsum_table_destroy(expsum_table* table);

EXPSUM_EXPORT int expsum_table_evaluate(const expsum_table* table, const double* x, double* y,
                                        size_t n);
EXPSUM_EXPORT int expsum_table_evaluatef(const expsum_table* table, const float* x, float* y,
                                         size_t n);
EXPSUM_EXPORT int expsum_table_evaluate_strided(const expsum_table* table, const double* x,
                                                ptrdiff_t x_stride, double* y, ptrdiff_t y_stride,
                                                size_t n);
EXPSUM_EXPORT int expsum_table_evaluatef_strided(const expsum_table* table, const float* x,
                                                 ptrdiff_t x_stride, float* y, ptrdiff_t y_stride,
                                                 size_t n);
/* One value, which is NaN for a null table. */
EXPSUM_EXPORT double expsum_table_value(const expsum_table* table, double x);
/* Each of the three results may be NULL. */
EXPSUM_EXPORT int expsum_table_describe(const expsum_table* table, double* lo, double* hi,
                                        double* error);

#ifdef __cplusplus
}
#endif

#endif
