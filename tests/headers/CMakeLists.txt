expsum_add_program(using_namespace using_namespace.cpp)
if(UNIX)  # It tells the C library by errno, which that of Windows does not always set.
  add_test(NAME using_namespace COMMAND using_namespace)
endif()

if(NOT CMAKE_CROSSCOMPILING AND NOT EXPSUM_LIBRARY_FLAGS AND UNIX)
  find_package(Eigen3 QUIET NO_MODULE)
  if(TARGET Eigen3::Eigen)
    expsum_add_program(containers_test containers_test.cpp)
    target_link_libraries(containers_test PRIVATE expsum_test_main expsum::parallel Eigen3::Eigen)
    add_test(NAME containers_test COMMAND containers_test --gtest_brief=1)
  else()
    expsum_leave_out("the tests of containers" libeigen3-dev)
  endif()

  expsum_add_program(bare_program bare_program.cpp)
  target_compile_options(bare_program PRIVATE -fno-exceptions)
  target_link_libraries(bare_program PRIVATE expsum::parallel expsum::registers)
  add_test(NAME headers.need_no_exceptions_and_survive_macros COMMAND bare_program)
  add_test(NAME headers.suit_other_compilers COMMAND "${CMAKE_COMMAND}" -DCXX=${CMAKE_CXX_COMPILER}
    -DINCLUDE=${PROJECT_SOURCE_DIR}/include -P "${CMAKE_CURRENT_SOURCE_DIR}/check.cmake")

  set(folders -DINCLUDE=${PROJECT_SOURCE_DIR}/include -DBINARY=${CMAKE_CURRENT_BINARY_DIR})
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_test(NAME headers.explain_wrong_calls COMMAND "${CMAKE_COMMAND}" -DCXX=${CMAKE_CXX_COMPILER} ${folders}
      -P "${CMAKE_CURRENT_SOURCE_DIR}/wrong_calls.cmake")
  else()
    add_test(NAME headers.declare_no_new_name COMMAND "${CMAKE_COMMAND}" -DCLANG=${CMAKE_CXX_COMPILER} ${folders}
      -DLIST=${CMAKE_CURRENT_SOURCE_DIR}/names.txt -P "${CMAKE_CURRENT_SOURCE_DIR}/names.cmake")
  endif()
endif()
