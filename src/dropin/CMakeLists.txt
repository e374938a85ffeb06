# The drop-in holds its own copy of the functions, so that preloading takes one file.
set(objects ${function_objects})
macro(expsum_add_to_dropin target)
  expsum_without_runtime(${target})
  list(APPEND objects $<TARGET_OBJECTS:${target}>)
endmacro()

foreach(bits IN LISTS EXPSUM_VECTOR_BITS EXPSUM_SCALABLE_BITS)
  expsum_add_objects(expsum_dropin_${bits} ../generated/dropin/${EXPSUM_ARCHITECTURE}_${bits}.cpp)
  expsum_pass_vectors(expsum_dropin_${bits} ${bits})
  expsum_add_to_dropin(expsum_dropin_${bits})
endforeach()

# Makes the library expsum_NAME of those objects, and of the sources in ARGN.
function(expsum_add_stand_in name exports)
  expsum_add_objects(expsum_${name}_own ${ARGN})
  expsum_unify(expsum_${name}_own)
  expsum_add_to_dropin(expsum_${name}_own)
  add_library(expsum_${name} SHARED ${objects} ${register_objects})
  add_library(expsum::${name} ALIAS expsum_${name})
  set_target_properties(expsum_${name} PROPERTIES
    VERSION ${PROJECT_VERSION} SOVERSION 0 EXPORT_NAME ${name}
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  # A C++ runtime library that came with the preload would shut out a plugin's newer one.
  target_link_options(expsum_${name} PRIVATE LINKER:--as-needed,--gc-sections)
  target_link_libraries(expsum_${name} PRIVATE ${CMAKE_DL_LIBS})
  expsum_export_only(expsum_${name} "${CMAKE_CURRENT_SOURCE_DIR}/${exports}")
endfunction()

expsum_add_stand_in(dropin exports.map mkl_int.cpp ../generated/dropin/vml.cpp)
# gfortran calls libm for one value, and libmvec in a vectorised loop. This stands for both.
expsum_add_stand_in(fortran fortran.map ../generated/dropin/fortran.cpp)
