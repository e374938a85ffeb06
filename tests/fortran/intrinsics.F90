! Loops over Fortran's intrinsics give the bits of the array functions, in their remainders too.

#define IN_KIND(K, formula, ours) block; real(K) :: x(n), w(n), three(n), y(n), z(n); x = real(points, K); w = 1 + x; three = 3; y = formula; status = ours; call expect(all(y == z), __LINE__); end block
#define ONE(formula, name, namef, a) IN_KIND(c_double, formula, name(a, z, n)); IN_KIND(c_float, formula, namef(a, z, n))
#define TWO(formula, name, namef, a, b) IN_KIND(c_double, formula, name(a, b, z, n)); IN_KIND(c_float, formula, namef(a, b, z, n))
#define Z_IN_KIND(K, f, ours, T) block; complex(K) :: z(n); T(K) :: w(n); z = cmplx(sines, points, K); status = ours(z, w, n); call expect(all(f(z) == w), __LINE__); end block
#define OF_Z(f, name, namef, T) Z_IN_KIND(c_double, f, name, T); Z_IN_KIND(c_float, f, namef, T)

program intrinsics
  use, intrinsic :: iso_c_binding
  use expsum
  implicit none

  integer(c_size_t), parameter :: n = 1003
  real(c_double) :: points(n), sines(n), cosines(n), expected(n, 2)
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

  OF_Z(exp, expsum_cexp, expsum_cexpf, complex)
  OF_Z(log, expsum_clog, expsum_clogf, complex)
  OF_Z(sqrt, expsum_csqrt, expsum_csqrtf, complex)
  OF_Z(abs, expsum_cabs, expsum_cabsf, real)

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
