# expsum::parallel is the library plus OpenMP, if the compiler that uses it has OpenMP.

if(NOT TARGET expsum::parallel)
  add_library(expsum::parallel INTERFACE IMPORTED ${expsum_parallel_scope})
  target_link_libraries(expsum::parallel INTERFACE expsum::expsum)
  if(CMAKE_CXX_COMPILER_LOADED)
    find_package(OpenMP QUIET COMPONENTS CXX)
    if(TARGET OpenMP::OpenMP_CXX)
      target_link_libraries(expsum::parallel INTERFACE OpenMP::OpenMP_CXX)
    endif()
  endif()
endif()
