! erf over an array from Fortran, through the C interface.
program from_fortran
  use, intrinsic :: iso_c_binding, only: c_double, c_int, c_size_t
  implicit none

  interface
    integer(c_int) function expsum_erf(x, y, n) bind(c, name="expsum_erf")
      import :: c_double, c_int, c_size_t
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: y(*)
      integer(c_size_t), value :: n
    end function expsum_erf
  end interface

  integer :: i
  real(c_double) :: x(101), y(101)

  x = [(0.1_c_double*i, i=-50, 50)]
  if (expsum_erf(x, y, size(x, kind=c_size_t)) /= 0) error stop "expsum_erf failed"
  print '(a, es8.1)', "largest difference from the intrinsic erf:", maxval(abs(y - erf(x)))
  if (maxval(abs(y - erf(x))) > 2*epsilon(x)) error stop "wrong result"
end program from_fortran
