# Install rules, the CMake and pkg-config files, and packages.

include(CMakePackageConfigHelpers)
set(config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/expsum")

install(TARGETS expsum expsum_registers EXPORT expsum-targets)
foreach(target IN ITEMS expsum_dropin expsum_fortran expsum_math)
  if(TARGET ${target})
    install(TARGETS ${target} EXPORT expsum-targets)
  endif()
endforeach()
if(MINGW AND BUILD_SHARED_LIBS)
  install(FILES "${PROJECT_BINARY_DIR}/libexpsum.def" TYPE LIB)
endif()
install(EXPORT expsum-targets NAMESPACE expsum:: DESTINATION "${config_dir}")
install(DIRECTORY include/expsum "${PROJECT_BINARY_DIR}/include/expsum" TYPE INCLUDE)
install(FILES include/expsum_portable.h TYPE INCLUDE)
install(DIRECTORY kernels DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/expsum")
install(FILES CHANGELOG.md LICENSE README.md TYPE DOC)

configure_package_config_file(cmake/expsum-config.cmake.in expsum-config.cmake INSTALL_DESTINATION "${config_dir}")
write_basic_package_version_file(expsum-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  "${PROJECT_BINARY_DIR}/expsum-config.cmake" "${PROJECT_BINARY_DIR}/expsum-config-version.cmake"
  cmake/Parallel.cmake
  DESTINATION "${config_dir}")

# Paths relative to the .pc file keep the installation relocatable.
file(RELATIVE_PATH EXPSUM_PC_TO_INCLUDE "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
if(NOT BUILD_SHARED_LIBS)
  list(TRANSFORM EXPSUM_CXX_RUNTIME PREPEND " -l" OUTPUT_VARIABLE EXPSUM_PC_RUNTIME)
  list(JOIN EXPSUM_PC_RUNTIME "" EXPSUM_PC_RUNTIME)
endif()
list(JOIN EXPSUM_MATH_FLAGS " " EXPSUM_PC_MATH_FLAGS)
foreach(name IN ITEMS expsum expsum-fortran expsum-math)
  string(REPLACE - _ target ${name})
  if(TARGET ${target})
    configure_file(cmake/${name}.pc.in ${name}.pc @ONLY)
    install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
  endif()
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_FILE_NAME "expsum-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
  set(CPACK_PACKAGE_CONTACT "The expsum maintainers")
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libeigen3-dev, libhwy-dev, libxsimd-dev")
  include(CPack)
endif()
