# These tests start processes and cap their resources.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

truedigits_add_tests(robustness)
target_sources(test_robustness PRIVATE ../soak/soak.cpp ../fuzz/fuzz.cpp ../fuzz/seeds.cpp)
target_compile_definitions(test_robustness PRIVATE TRUEDIGITS_FUZZ_SEEDS="${PROJECT_SOURCE_DIR}/tests/fuzz/seeds")

# The target sanitize builds the test of threads under ThreadSanitizer, and runs it.
add_executable(sanitized_threads EXCLUDE_FROM_ALL threads.cpp)
truedigits_own_target(sanitized_threads HEADER_ONLY)
set_target_properties(sanitized_threads PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(sanitized_threads PRIVATE -O1 -g1 -fsanitize=thread)
target_link_libraries(sanitized_threads PRIVATE truedigits_catch truedigits_peers -fsanitize=thread)
add_custom_target(sanitize COMMAND sanitized_threads USES_TERMINAL)
