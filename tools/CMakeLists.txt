expsum_find_library(MPFR::MPFR MPFR mpfr.h mpfr)
if(NOT TARGET MPFR::MPFR)
  expsum_leave_out("the accuracy tool, the tests and the benchmarks" libmpfr-dev)
  return()
endif()

add_library(expsum_measure STATIC
  accuracy/catalog.cpp accuracy/exact.cpp accuracy/measure.cpp accuracy/sample.cpp)
expsum_configure(expsum_measure)
expsum_unify(expsum_measure)
target_link_libraries(expsum_measure PUBLIC expsum::expsum MPFR::MPFR)

expsum_add_program(expsum_accuracy accuracy/main.cpp)
target_link_libraries(expsum_accuracy PRIVATE expsum_measure)

expsum_add_program(expsum_tabulate figures/tabulate.cpp)
target_link_libraries(expsum_tabulate PRIVATE expsum_measure)
