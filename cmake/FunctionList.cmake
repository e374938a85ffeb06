# Reads include/expsum/function_list.h, and writes the source files that follow from it.

set(list_file "${PROJECT_SOURCE_DIR}/include/expsum/function_list.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list_file}")

# EXPSUM_LISTED_FUNCTIONS has all names, and EXPSUM_LIBM_FUNCTIONS those that libmvec has too.
# EXPSUM_ENTRY_<name> is "shape, name, kernel".
file(READ "${list_file}" text)
string(REGEX REPLACE "\\\\\n|\"[^\"]*\"|;" "" text "${text}")
string(REPLACE "  X(" "\nX(" text "${text}")
string(REGEX MATCHALL "\nX\\([^\n]+" entries "${text}")
set(EXPSUM_LISTED_FUNCTIONS)
set(EXPSUM_LIBM_FUNCTIONS)
foreach(entry IN LISTS entries)
  string(REGEX MATCH "X\\(([^,]+, ([^,]+), [^,]+)," unused "${entry}")
  set(name ${CMAKE_MATCH_2})
  set(EXPSUM_ENTRY_${name} "${CMAKE_MATCH_1}")
  list(APPEND EXPSUM_LISTED_FUNCTIONS ${name})
  if(entry MATCHES "Libm")
    list(APPEND EXPSUM_LIBM_FUNCTIONS ${name})
  endif()
endforeach()

# For each function in ARGN that is built, writes a file that includes `header` and the kernel, and
# then says macro(shape, name, kernel). Sets `result` to the files.
function(expsum_function_sources result header macro)
  get_filename_component(folder ${header} NAME_WE)
  set(sources)
  foreach(name IN LISTS ARGN)
    if(name IN_LIST EXPSUM_BUILT_FUNCTIONS)
      set(source "${CMAKE_CURRENT_BINARY_DIR}/${folder}/${name}.cpp")
      file(CONFIGURE OUTPUT "${source}" CONTENT "#include \"kernels/functions/${name}-inl.h\"
#include \"${header}\"
${macro}(${EXPSUM_ENTRY_${name}})
")
      list(APPEND sources "${source}")
    endif()
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Each compiler run spends seconds on the same headers and templates, so there should be no more runs
# than keep the cores busy. With three targets, that is one for each target and every three cores.
set(EXPSUM_FUNCTIONS_PER_UNIT "" CACHE STRING "How many functions one compiler run takes; empty: by the cores")
mark_as_advanced(EXPSUM_FUNCTIONS_PER_UNIT)
set(EXPSUM_UNIT_SIZE ${EXPSUM_FUNCTIONS_PER_UNIT})
if(EXPSUM_FUNCTIONS_PER_UNIT STREQUAL "")
  include(ProcessorCount)
  ProcessorCount(cores)
  list(LENGTH EXPSUM_LISTED_FUNCTIONS count)
  math(EXPR units "${cores} / 3 + 1")
  math(EXPR EXPSUM_UNIT_SIZE "${count} / ${units} + 1")  # The sums count as one more.
endif()

# Compiles the kernels on single registers of the functions in ARGN, as the targets <prefix>_<isa>,
# and appends their objects to the list `result`.
function(expsum_add_register_kernels result prefix)
  expsum_function_sources(sources src/dropin/define_registers.h EXPSUM_DEFINE_REGISTERS ${ARGN})
  if(NOT sources)
    return()
  endif()
  set(objects ${${result}})
  set(narrowest_first ${EXPSUM_BUILT_SIMD_TARGETS})
  list(REVERSE narrowest_first)
  math(EXPR unit_size "2 * ${EXPSUM_UNIT_SIZE}")
  foreach(isa IN LISTS narrowest_first)
    set(target ${prefix}_${isa})
    expsum_add_kernel_objects(${target} ${isa} ${sources})
    expsum_unify(${target} ${unit_size})
    expsum_without_runtime(${target})
    expsum_pass_vectors(${target} ${EXPSUM_BITS_${isa}})
    if(EXPSUM_X86)  # One register has nothing to interleave, and its constants stay operands.
      target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-schedule-insns>)
    endif()
    list(APPEND objects $<TARGET_OBJECTS:${target}>)
  endforeach()
  set(${result} ${objects} PARENT_SCOPE)
endfunction()
