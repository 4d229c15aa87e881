# Defines truedigits::compiled from the sources under `includeDir`. It is built only if something links it, and
# with the consumer's own compiler, flags and Boost, so an installed tree holds no binary.
function(truedigits_add_compiled includeDir)
  if(TARGET truedigits::compiled)
    return()
  endif()
  file(GLOB sources CONFIGURE_DEPENDS "${includeDir}/truedigits/compiled/*.cpp")
  add_library(truedigits_compiled STATIC EXCLUDE_FROM_ALL ${sources})
  add_library(truedigits::compiled ALIAS truedigits_compiled)
  target_link_libraries(truedigits_compiled PUBLIC truedigits::truedigits)
  target_compile_definitions(truedigits_compiled PUBLIC TRUEDIGITS_COMPILED)
  set_target_properties(truedigits_compiled PROPERTIES CXX_SCAN_FOR_MODULES OFF)
endfunction()
