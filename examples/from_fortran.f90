! Functions over arrays from Fortran, through the module expsum.
program from_fortran
  use, intrinsic :: iso_c_binding, only: c_double, c_intptr_t, c_size_t
  use expsum
  implicit none

  integer(c_intptr_t), parameter :: each = 1, once = 0  ! Strides.
  integer :: i
  real(c_double) :: x(101), y(101)

  x = [(0.1_c_double*i, i=-50, 50)]
  if (expsum_erf(x, y, size(x, kind=c_size_t)) /= 0) error stop "expsum_erf failed"
  print '(a, es8.1)', "largest difference from the intrinsic erf:", maxval(abs(y - erf(x)))
  if (maxval(abs(y - erf(x))) > 2*epsilon(x)) error stop "wrong result"

  if (expsum_xlogy_strided(x, each, [2.0_c_double], once, y, each, size(x, kind=c_size_t)) /= 0) error stop
  if (any(abs(y - x*log(2.0_c_double)) > 2*spacing(y))) error stop "wrong result"
end program from_fortran
