find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)

Python_add_library(_core MODULE WITH_SOABI core/module.cpp core/sums.cpp core/ufuncs.cpp core/whole_range.cpp)
expsum_configure(_core)
expsum_unify(_core)
target_link_libraries(_core PRIVATE expsum::expsum Python::NumPy)
set_target_properties(_core PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
install(TARGETS _core DESTINATION expsum)
