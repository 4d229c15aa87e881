find_package(CLI11 REQUIRED)

# The arithmetic is in the compiled library. These files only steer, and more optimising takes longer than it saves.
if(NOT MSVC)
  add_compile_options($<$<CONFIG:Release>:-O1>)
endif()

add_library(calculator_core STATIC calculate.cpp)
truedigits_own_target(calculator_core)

add_executable(calculator main.cpp)
truedigits_own_target(calculator)
set_target_properties(calculator PROPERTIES OUTPUT_NAME truedigits)
target_compile_definitions(calculator PRIVATE TRUEDIGITS_PROGRAM_VERSION="${PROJECT_VERSION}")
target_link_libraries(calculator PRIVATE calculator_core CLI11::CLI11)

find_path(LIBEDIT_INCLUDE_DIR editline/readline.h)
find_library(LIBEDIT_LIBRARY edit)
if(UNIX AND LIBEDIT_INCLUDE_DIR AND LIBEDIT_LIBRARY)
  target_compile_definitions(calculator PRIVATE TRUEDIGITS_HAS_PROMPT)
  target_include_directories(calculator SYSTEM PRIVATE ${LIBEDIT_INCLUDE_DIR})
  target_link_libraries(calculator PRIVATE ${LIBEDIT_LIBRARY})
else()
  message(STATUS "Without libedit, the calculator has no prompt, and reads a terminal as it does a pipe")
endif()
