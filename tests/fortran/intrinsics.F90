! Loops over Fortran's intrinsics give the bits of the array functions, in their remainders too.

#define IN_KIND(K, formula, ours) block; real(K) :: x(n), w(n), three(n), y(n), z(n); x = real(points, K); w = 1 + x; three = 3; y = formula; status = ours; call expect(all(y == z), __LINE__); end block
#define ONE(formula, name, namef, a) IN_KIND(c_double, formula, name(a, z, n)); IN_KIND(c_float, formula, namef(a, z, n))
#define TWO(formula, name, namef, a, b) IN_KIND(c_double, formula, name(a, b, z, n)); IN_KIND(c_float, formula, namef(a, b, z, n))

program intrinsics
  use, intrinsic :: iso_c_binding
  use expsum
  implicit none

  integer(c_size_t), parameter :: n = 1003
  real(c_double) :: points(n), sines(n), cosines(n), expected(n, 2)
  complex(c_double_complex) :: waves(n), expected_waves(n)
  complex(c_float_complex) :: float_waves(n), expected_float_waves(n)
  integer :: status, i

  call random_init(repeatable=.true., image_distinct=.false.)
  call random_number(points)
  ONE(exp(x), expsum_exp, expsum_expf, x)
  ONE(log(x), expsum_log, expsum_logf, x)
  ONE(log10(x), expsum_log10, expsum_log10f, x)
  ONE(sin(x), expsum_sin, expsum_sinf, x)
  ONE(cos(x), expsum_cos, expsum_cosf, x)
  ONE(tan(x), expsum_tan, expsum_tanf, x)
  ONE(asin(x), expsum_asin, expsum_asinf, x)
  ONE(acos(x), expsum_acos, expsum_acosf, x)
  ONE(atan(x), expsum_atan, expsum_atanf, x)
  ONE(sinh(x), expsum_sinh, expsum_sinhf, x)
  ONE(cosh(x), expsum_cosh, expsum_coshf, x)
  ONE(tanh(x), expsum_tanh, expsum_tanhf, x)
  ONE(asinh(x), expsum_asinh, expsum_asinhf, x)
  ONE(atanh(x), expsum_atanh, expsum_atanhf, x)
  ONE(erf(x), expsum_erf, expsum_erff, x)
  ONE(erfc(x), expsum_erfc, expsum_erfcf, x)
  ONE(erfc_scaled(x), expsum_erfcx, expsum_erfcxf, x)
  ONE(gamma(x), expsum_tgamma, expsum_tgammaf, x)
  ONE(log_gamma(x), expsum_lgamma, expsum_lgammaf, x)
  ONE(bessel_j0(x), expsum_bessel_j0, expsum_bessel_j0f, x)
  ONE(bessel_j1(x), expsum_bessel_j1, expsum_bessel_j1f, x)
  ONE(bessel_y0(x), expsum_bessel_y0, expsum_bessel_y0f, x)
  ONE(bessel_y1(x), expsum_bessel_y1, expsum_bessel_y1f, x)
  ONE(acosh(w), expsum_acosh, expsum_acoshf, w)
  TWO(x**w, expsum_pow, expsum_powf, x, w)
  TWO(atan2(x, w), expsum_atan2, expsum_atan2f, x, w)
  TWO(hypot(x, w), expsum_hypot, expsum_hypotf, x, w)
  TWO(bessel_jn(3, x), expsum_bessel_jn, expsum_bessel_jnf, three, x)
  TWO(bessel_yn(3, x), expsum_bessel_yn, expsum_bessel_ynf, three, x)

  do i = 1, n  ! The compiler joins these into sincos.
    sines(i) = sin(points(i))
    cosines(i) = cos(points(i))
  end do
  status = expsum_sincos(points, expected(:, 1), expected(:, 2), n)
  call expect(all(sines == expected(:, 1) .and. cosines == expected(:, 2)), __LINE__)

  waves = cmplx(sines, points, c_double)
  status = expsum_cexp(waves, expected_waves, n)
  call expect(all(exp(waves) == expected_waves), __LINE__)
  float_waves = cmplx(waves, kind=c_float)
  status = expsum_cexpf(float_waves, expected_float_waves, n)
  call expect(all(exp(float_waves) == expected_float_waves), __LINE__)

contains

  subroutine expect(holds, line)
    logical, intent(in) :: holds
    integer, intent(in) :: line

    if (status /= 0 .or. .not. holds) then
      print '(a, i0, a)', "The formula in line ", line, " has other bits."
      error stop
    end if
  end subroutine
end program intrinsics
