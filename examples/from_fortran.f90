! Functions over arrays and a table from Fortran, through the module expsum.
program from_fortran
  use, intrinsic :: iso_c_binding, only: c_double, c_intptr_t, c_null_ptr, c_ptr, c_size_t
  use expsum
  implicit none

  integer(c_intptr_t), parameter :: each = 1, once = 0  ! Strides.
  integer :: i
  real(c_double) :: x(101), y(101)
  type(c_ptr) :: table
  procedure(expsum_sampler) :: third_bessel

  x = [(0.1_c_double*i, i=-50, 50)]
  if (expsum_erf(x, y, size(x, kind=c_size_t)) /= 0) error stop "expsum_erf failed"
  print '(a, es8.1)', "largest difference from the intrinsic erf:", maxval(abs(y - erf(x)))
  if (maxval(abs(y - erf(x))) > 2*epsilon(x)) error stop "wrong result"

  if (expsum_xlogy_strided(x, each, [2.0_c_double], once, y, each, size(x, kind=c_size_t)) /= 0) error stop
  if (any(abs(y - x*log(2.0_c_double)) > 2*spacing(y))) error stop "wrong result"

  if (expsum_table_create(third_bessel, c_null_ptr, lo=-6d0, hi=6d0, rtol=1d-12, atol=expsum_no_atol, &
                          breaks=[real(c_double) ::], break_count=0_c_size_t, made=table) /= 0) error stop
  if (expsum_table_evaluate(table, x, y, size(x, kind=c_size_t)) /= 0) error stop
  call expsum_table_destroy(table)
  if (any(abs(y - bessel_jn(3, x)) > 1d-12)) error stop "wrong result"
end program from_fortran

! The function of the table. A result other than 0 would stop the building.
integer(c_int) function third_bessel(x, y, n, data) bind(c)
  use, intrinsic :: iso_c_binding
  implicit none
  integer(c_size_t), value :: n
  real(c_double), intent(in) :: x(n)
  real(c_double), intent(out) :: y(n)
  type(c_ptr), value :: data

  y = bessel_jn(3, x)
  third_bessel = 0
end function third_bessel
