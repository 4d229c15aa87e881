find_package(CLI11 REQUIRED)

add_executable(calculator main.cpp)
truedigits_own_target(calculator)
set_target_properties(calculator PROPERTIES OUTPUT_NAME truedigits)
target_compile_definitions(calculator PRIVATE TRUEDIGITS_PROGRAM_VERSION="${PROJECT_VERSION}")
target_link_libraries(calculator PRIVATE CLI11::CLI11)

# The arithmetic is in the compiled library. This file only steers, and is the longest to build.
if(NOT MSVC)
  target_compile_options(calculator PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
