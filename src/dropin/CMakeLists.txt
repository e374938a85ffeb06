# The drop-in holds its own copy of the functions, so that preloading takes one file.
set(objects ${function_objects})
macro(expsum_add_to_dropin target)
  expsum_without_runtime(${target})
  list(APPEND objects $<TARGET_OBJECTS:${target}>)
endmacro()

expsum_add_objects(expsum_dropin_vml mkl_int.cpp ../generated/dropin/vml.cpp)
expsum_unify(expsum_dropin_vml)
expsum_add_to_dropin(expsum_dropin_vml)

foreach(bits IN LISTS EXPSUM_VECTOR_BITS EXPSUM_SCALABLE_BITS)
  expsum_add_objects(expsum_dropin_${bits} ../generated/dropin/${EXPSUM_ARCHITECTURE}_${bits}.cpp)
  expsum_pass_vectors(expsum_dropin_${bits} ${bits})
  expsum_add_to_dropin(expsum_dropin_${bits})
endforeach()

add_library(expsum_dropin SHARED ${objects} ${register_objects})
add_library(expsum::dropin ALIAS expsum_dropin)
set_target_properties(expsum_dropin PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION 0 EXPORT_NAME dropin
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# A C++ runtime library that came with the preload would shut out a plugin's newer one.
target_link_options(expsum_dropin PRIVATE LINKER:--as-needed,--gc-sections)
target_link_libraries(expsum_dropin PRIVATE ${CMAKE_DL_LIBS})
expsum_export_only(expsum_dropin "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
