# scripts/test-portable takes the header to other compilers and platforms.
expsum_add_program(portable_test portable_test.cpp)
target_compile_definitions(portable_test PRIVATE EXPSUM_PORTABLE_EMULATE_FMA)
target_link_libraries(portable_test PRIVATE expsum_test_main)
add_test(NAME portable_test COMMAND portable_test --gtest_brief=1)

add_executable(portable_pinned pinned.c)
expsum_configure(portable_pinned)
set_target_properties(portable_pinned PROPERTIES C_STANDARD 99)
add_test(NAME portable_pinned COMMAND portable_pinned)
