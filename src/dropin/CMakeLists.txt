# The drop-in holds its own copy of the functions, so that preloading takes one file.
set(objects ${function_objects})
macro(expsum_add_to_dropin target)
  expsum_without_runtime(${target})
  list(APPEND objects $<TARGET_OBJECTS:${target}>)
endmacro()

expsum_add_objects(expsum_dropin_vml mkl_int.cpp generated/vml.cpp)
expsum_unify(expsum_dropin_vml)
expsum_add_to_dropin(expsum_dropin_vml)

set(architecture aarch64)
if(EXPSUM_X86)
  set(architecture x86_64)
endif()
foreach(bits IN LISTS EXPSUM_VECTOR_BITS)
  expsum_add_objects(expsum_dropin_${bits} generated/${architecture}_${bits}.cpp)
  expsum_pass_vectors(expsum_dropin_${bits} ${bits})
  expsum_add_to_dropin(expsum_dropin_${bits})
endforeach()

expsum_function_sources(register_sources src/dropin/define_registers.h EXPSUM_DEFINE_REGISTERS ${EXPSUM_LIBM_FUNCTIONS})
set(narrowest_first)
if(register_sources)
  set(narrowest_first ${EXPSUM_BUILT_SIMD_TARGETS})
  list(REVERSE narrowest_first)
endif()
math(EXPR unit_size "2 * ${EXPSUM_UNIT_SIZE}")
foreach(isa IN LISTS narrowest_first)
  expsum_add_kernel_objects(expsum_dropin_${isa} ${isa} ${register_sources})
  expsum_unify(expsum_dropin_${isa} ${unit_size})
  if(EXPSUM_X86)  # One register has nothing to interleave, and its constants stay operands.
    target_compile_options(expsum_dropin_${isa} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-schedule-insns>)
  endif()
  expsum_pass_vectors(expsum_dropin_${isa} ${EXPSUM_BITS_${isa}})
  expsum_add_to_dropin(expsum_dropin_${isa})
endforeach()

add_library(expsum_dropin SHARED ${objects})
add_library(expsum::dropin ALIAS expsum_dropin)
set_target_properties(expsum_dropin PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION 0 EXPORT_NAME dropin
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# A C++ runtime library that came with the preload would shut out a plugin's newer one.
target_link_options(expsum_dropin PRIVATE LINKER:--as-needed,--gc-sections)
target_link_libraries(expsum_dropin PRIVATE ${CMAKE_DL_LIBS})
expsum_export_only(expsum_dropin "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
