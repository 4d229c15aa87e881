# Settings for the project's own programs and tests. None of them reaches a consumer.

function(truedigits_own_flags target)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${TRUEDIGITS_WARNINGS_AS_ERRORS}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wconversion -Wpedantic $<$<BOOL:${TRUEDIGITS_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
endfunction()

# It links the compiled library. HEADER_ONLY is for a target that looks into the bodies, or tests the default build.
function(truedigits_own_target target)
  truedigits_own_flags(${target})
  if(HEADER_ONLY IN_LIST ARGN)
    target_link_libraries(${target} PRIVATE truedigits::truedigits)
  else()
    target_link_libraries(${target} PRIVATE truedigits::compiled)
  endif()
endfunction()

# For a target that takes much longer to optimise than to run.
function(truedigits_unoptimised target)
  target_compile_options(${target} PRIVATE $<IF:$<CXX_COMPILER_ID:MSVC>,/bigobj,-O0>)
endfunction()

# Makes the target example_<name> from each <name>.cpp, to be built on request or with the target
# truedigits_examples. tests/examples compiles and lints all examples in one go, and compares what each
# prints with its <name>.txt.
function(truedigits_add_examples)
  if(NOT TARGET truedigits_examples)
    add_custom_target(truedigits_examples)
  endif()
  foreach(name IN LISTS ARGN)
    add_executable(example_${name} EXCLUDE_FROM_ALL ${name}.cpp)
    truedigits_own_target(example_${name})
    set_target_properties(example_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    add_dependencies(truedigits_examples example_${name})
  endforeach()
endfunction()

# Adds each folder below the current one that has a CMakeLists.txt, but for those named.
function(truedigits_add_subdirectories)
  file(GLOB lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
  foreach(list IN LISTS lists)
    get_filename_component(folder ${list} DIRECTORY)
    if(NOT folder IN_LIST ARGN)
      add_subdirectory(${folder})
    endif()
  endforeach()
endfunction()
