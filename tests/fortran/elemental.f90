! The elemental functions give the bits of the array functions, for every form of arguments.
program elemental
  use, intrinsic :: iso_c_binding
  use expsum
  use expsum_elemental
  implicit none

  integer(c_size_t), parameter :: n = 50
  real(c_double) :: x(n), y(n)
  real(c_float) :: floats(n), results(n), cosines(n)
  complex(c_double_complex) :: z(n), w(n)
  integer :: i

  x = [(i/51.0_c_double, i=1, n)]
  floats = real(x, c_float)
  z = cmplx(x, 1, c_double)
  if (expsum_erfinv(x, y, n) /= 0) error stop
  if (any(erfinv(x) /= y) .or. erfinv(x(7)) /= y(7)) error stop "erfinv"
  if (expsum_betaincf(floats, floats + 1, floats, results, n) /= 0) error stop
  if (any(betainc(floats, floats + 1, floats) /= results)) error stop "betainc"
  if (expsum_gaussianf(floats, results, n, 0.3_c_double) /= 0) error stop
  if (any(gaussian(floats, 0.3_c_double) /= results)) error stop "gaussian"
  if (expsum_voigt(x, y, n, 0.5_c_double, 2.0_c_double) /= 0) error stop
  if (any(voigt(x, 0.5_c_double, 2.0_c_double) /= y)) error stop "voigt"
  if (.not. isnan(voigt(x(1), -x(1), x(1)))) error stop "a bad width"
  if (expsum_cerf(z, w, n) /= 0) error stop
  if (any(erf(z) /= w) .or. abs(erf(x(1)) - 0.0221222_c_double) > 1e-6) error stop "erf"
  if (expsum_cis(x, w, n) /= 0 .or. expsum_carg(z, y, n) /= 0) error stop
  if (any(cis(x) /= w) .or. any(angle(z) /= y)) error stop "cis or angle"
  call sincospi(floats, results, cosines)
  if (any(results /= sinpi(floats)) .or. any(cosines /= cospi(floats))) error stop "sincospi"
end program elemental
