if(NOT CMAKE_CROSSCOMPILING AND NOT EXPSUM_LIBRARY_FLAGS AND UNIX)
  add_test(NAME cmake.refuses_by_name COMMAND "${CMAKE_COMMAND}" -DSOURCE=${PROJECT_SOURCE_DIR}
    -DBINARY=${CMAKE_CURRENT_BINARY_DIR}/refused -P "${CMAKE_CURRENT_SOURCE_DIR}/refusals.cmake")
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT BUILD_SHARED_LIBS AND NOT EXPSUM_LIBRARY_FLAGS)
  expsum_add_program(erf_only erf_only.cpp)
  target_link_options(erf_only PRIVATE -s LINKER:--gc-sections,-z,max-page-size=4096)
  add_test(NAME erf_only.runs COMMAND erf_only)
  add_test(NAME erf_only.is_under_200_KiB COMMAND find $<TARGET_FILE:erf_only> -size -200k)
  set_tests_properties(erf_only.is_under_200_KiB PROPERTIES PASS_REGULAR_EXPRESSION erf_only)
endif()
