# Calls on single registers. This sets
#
#   register_objects   the kernels, which the drop-in and Numba call too
#   narrow_symbols     the library's own symbols for 128 bits
#   wide_symbols       those for more
set(register_objects)
set(narrow_symbols)
set(wide_symbols)

expsum_function_sources(sources registers ${EXPSUM_FUNCTIONS_ON_REGISTERS})
if(NOT EXPSUM_PASSES_VECTORS OR NOT sources)
  return()
endif()

set(narrowest_first ${EXPSUM_BUILT_SIMD_TARGETS})
list(REVERSE narrowest_first)
math(EXPR unit_size "2 * ${EXPSUM_UNIT_SIZE}")
foreach(isa IN LISTS narrowest_first)
  set(target expsum_registers_${isa})
  expsum_add_kernel_objects(${target} ${isa} ${sources})
  expsum_unify(${target} ${unit_size})
  expsum_without_runtime(${target})
  expsum_pass_vectors(${target} ${EXPSUM_BITS_${isa}})
  if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
    # With its -m flag, Clang passes vectors to inline functions in another way than in the array kernels.
    # So a linker must not take one copy for both, and Highway's namespace gets another name.
    target_compile_definitions(${target} PRIVATE N_AVX2=N_AVX2_IN_REGISTERS N_AVX3=N_AVX3_IN_REGISTERS)
  endif()
  if(EXPSUM_X86)  # One register has nothing to interleave, and its constants stay operands.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-schedule-insns>)
  endif()
  list(APPEND register_objects $<TARGET_OBJECTS:${target}>)
endforeach()

# Numba calls the routes behind the symbols, by their addresses.
if(SKBUILD)
  set(EXPSUM_SCALABLE_BITS)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux OR SKBUILD)
  foreach(bits IN LISTS EXPSUM_VECTOR_BITS EXPSUM_SCALABLE_BITS)
    set(target expsum_symbols_${bits})
    expsum_add_objects(${target} generated/symbols/${EXPSUM_ARCHITECTURE}_${bits}.cpp)
    target_compile_definitions(${target} PRIVATE $<$<BOOL:${SKBUILD}>:EXPSUM_ROUTES_ONLY>)
    expsum_pass_vectors(${target} ${bits})
    expsum_without_runtime(${target})
    target_compile_definitions(${target} PRIVATE ${linkage})
    list(APPEND wide_symbols $<TARGET_OBJECTS:${target}>)
  endforeach()
  list(POP_FRONT wide_symbols narrow_symbols)
endif()
