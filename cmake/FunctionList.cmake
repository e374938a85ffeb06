# The list of functions, and their source files.

include(generated/Functions)

# Sets `result` to the files in src/generated/FOLDER of those functions in ARGN that are built.
function(expsum_function_sources result folder)
  set(sources)
  foreach(name IN LISTS ARGN)
    if(name IN_LIST EXPSUM_BUILT_FUNCTIONS)
      list(APPEND sources "${PROJECT_SOURCE_DIR}/src/generated/${folder}/${name}.cpp")
    endif()
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Each compiler run spends seconds on the same headers and templates, so there should be no more runs
# than keep the cores busy: one for each target and every three cores. But a static program carries
# the constants of a run's every function, so there are at least two.
set(EXPSUM_FUNCTIONS_PER_UNIT "" CACHE STRING "How many functions one compiler run takes; empty: by the cores")
mark_as_advanced(EXPSUM_FUNCTIONS_PER_UNIT)
set(EXPSUM_UNIT_SIZE ${EXPSUM_FUNCTIONS_PER_UNIT})
if(EXPSUM_FUNCTIONS_PER_UNIT STREQUAL "")
  include(ProcessorCount)
  ProcessorCount(cores)
  list(LENGTH EXPSUM_LISTED_FUNCTIONS count)
  math(EXPR units "${cores} / 3 + 1")
  if(units LESS 2)
    set(units 2)
  endif()
  math(EXPR EXPSUM_UNIT_SIZE "(${count} + 2) / ${units} + 1")  # The reductions, sums and tables count as one each.
endif()
