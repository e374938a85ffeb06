expsum_add_program(dropin_test dropin_test.cpp)
target_link_libraries(dropin_test PRIVATE expsum_test_main ${CMAKE_DL_LIBS})
add_dependencies(dropin_test expsum_dropin)
target_compile_definitions(dropin_test PRIVATE
  EXPSUM_DROPIN_FILE="$<TARGET_FILE:expsum_dropin>"
  EXPSUM_SYMBOL_LIST="${PROJECT_SOURCE_DIR}/tests/symbols/dropin-$<IF:$<BOOL:${EXPSUM_X86}>,x86_64,aarch64>.txt")
expsum_test_each_target(dropin_test)

add_test(NAME dropin.needs_the_c_library_only COMMAND "${CMAKE_COMMAND}" -DOBJDUMP=${CMAKE_OBJDUMP}
  -DLIBRARY=$<TARGET_FILE:expsum_dropin> -P "${CMAKE_CURRENT_SOURCE_DIR}/needs.cmake")

# Builds a client that knows nothing of expsum, and runs it in three ways: as it is, relinked, and
# with the library preloaded. compare_client.c says whether its results are expsum's.
function(expsum_test_client name source peer)
  add_library(${name}_loop OBJECT ${source})
  target_compile_options(${name}_loop PRIVATE -O3 ${ARGN})
  target_link_libraries(${name}_loop PRIVATE ${peer})
  foreach(variant IN ITEMS plain relinked)
    expsum_add_program(${name}_${variant} compare_client.c $<TARGET_OBJECTS:${name}_loop>)
  endforeach()
  target_link_libraries(${name}_plain PRIVATE ${peer} m)
  target_link_libraries(${name}_relinked PRIVATE expsum::dropin ${peer} m)
  add_test(NAME ${name}.plain COMMAND ${name}_plain differs)
  add_test(NAME ${name}.relinked COMMAND ${name}_relinked same)
  add_test(NAME ${name}.preloaded COMMAND ${name}_plain same)
  set_tests_properties(${name}.preloaded PROPERTIES ENVIRONMENT LD_PRELOAD=$<TARGET_FILE:expsum_dropin>)
endfunction()

if(EXPSUM_X86)
  include(Vml.cmake)
  include(CheckLibraryExists)
  check_library_exists(mvec _ZGVbN2v_erf "" EXPSUM_MVEC_HAS_ERF)
  if(EXPSUM_MVEC_HAS_ERF AND CMAKE_C_COMPILER_ID STREQUAL GNU)
    expsum_test_client(libmvec_client loop_client.c mvec -ffast-math)
  endif()
  expsum_find_library(SLEEF::SLEEF SLEEF sleef.h sleef)
  if(TARGET SLEEF::SLEEF)
    expsum_test_client(sleef_client sleef_client.c SLEEF::SLEEF)
  else()
    expsum_leave_out("the test of a SLEEF client" libsleef-dev)
  endif()
elseif(CMAKE_C_COMPILER_ID STREQUAL GNU)
  # Only recent C libraries declare vector variants on Arm, so the test does. The compiler then emits
  # the calls, and relies on their convention.
  expsum_add_program(vector_abi_client compare_client.c loop_client.c)
  set_source_files_properties(loop_client.c PROPERTIES COMPILE_OPTIONS
    "-O3;-ffast-math;-include;${CMAKE_CURRENT_SOURCE_DIR}/declare_simd.h")
  target_link_libraries(vector_abi_client PRIVATE expsum::dropin m)
  add_test(NAME vector_abi_client COMMAND vector_abi_client same)
endif()
