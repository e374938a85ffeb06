# Helpers for the optional packages.

# Reports that `part` is left out for want of the Debian package `package`.
function(expsum_leave_out part package)
  if(EXPSUM_REQUIRE_ALL)
    message(FATAL_ERROR "expsum: ${package} is needed for ${part}")
  endif()
  message(STATUS "expsum: leaving out ${part}, since ${package} is missing")
endfunction()

# Returns from the folder's CMakeLists.txt if EXPSUM_FUNCTIONS has left out any function.
macro(expsum_needs_all_functions part)
  if(NOT EXPSUM_HAS_ALL_FUNCTIONS)
    message(STATUS "expsum: leaving out ${part}, since EXPSUM_FUNCTIONS is not all")
    return()
  endif()
endmacro()

# Defines the imported target `target` if the header and the library are found.
function(expsum_find_library target name header library)
  find_path(${name}_INCLUDE_DIR ${header} HINTS ${${name}_ROOT} PATH_SUFFIXES include)
  find_library(${name}_LIBRARY NAMES ${library} HINTS ${${name}_ROOT} PATH_SUFFIXES lib lib64)
  if(${name}_INCLUDE_DIR AND ${name}_LIBRARY AND NOT TARGET ${target})
    add_library(${target} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(${target} PROPERTIES
      IMPORTED_LOCATION "${${name}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}")
  endif()
endfunction()

# Defines MKL::<part> for one of the libraries under MKL_ROOT.
function(expsum_find_mkl part)
  set(MKL_${part}_ROOT "${MKL_ROOT}")
  expsum_find_library(MKL::${part} MKL_${part} mkl_vml.h "mkl_${part};libmkl_${part}.so.3;libmkl_${part}.so.2")
  if(NOT TARGET MKL::${part})
    message(FATAL_ERROR "MKL_ROOT=${MKL_ROOT} holds no include/mkl_vml.h and lib/libmkl_${part}.so")
  endif()
endfunction()
