# qemu-user cannot start a thread in the forked child of a program that has several.
find_package(OpenMP QUIET COMPONENTS CXX)
if(NOT TARGET OpenMP::OpenMP_CXX OR NOT UNIX OR CMAKE_CROSSCOMPILING)
  return()
endif()

add_library(two_threads MODULE two_threads.cpp)
expsum_configure(two_threads)
target_link_libraries(two_threads PRIVATE expsum::parallel)

add_executable(after_fork after_fork.cpp)
expsum_configure(after_fork)
add_dependencies(after_fork two_threads)
target_compile_definitions(after_fork PRIVATE EXPSUM_MODULE_FILE="$<TARGET_FILE:two_threads>")
target_link_libraries(after_fork PRIVATE OpenMP::OpenMP_CXX ${CMAKE_DL_LIBS})
add_test(NAME after_fork.our_threads COMMAND after_fork ours)
add_test(NAME after_fork.its_own_threads COMMAND after_fork own)
add_test(NAME after_fork.first_loaded_in_the_child COMMAND after_fork late)
