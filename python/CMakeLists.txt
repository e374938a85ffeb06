if(NOT EXPSUM_HAS_ALL_FUNCTIONS)
  message(FATAL_ERROR "The Python package needs EXPSUM_FUNCTIONS=all, but it is ${EXPSUM_FUNCTIONS}.")
endif()

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)

Python_add_library(_core MODULE WITH_SOABI
  core/module.cpp core/calls.cpp core/sums.cpp core/ufuncs.cpp core/whole_range.cpp)
expsum_configure(_core)
expsum_unify(_core)
target_link_libraries(_core PRIVATE expsum::expsum Python::NumPy)
set_target_properties(_core PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
install(TARGETS _core DESTINATION expsum)
