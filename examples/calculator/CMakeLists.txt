find_package(CLI11 REQUIRED)

add_executable(calculator main.cpp)
truedigits_own_target(calculator)
set_target_properties(calculator PROPERTIES OUTPUT_NAME truedigits)
target_compile_definitions(calculator PRIVATE TRUEDIGITS_PROGRAM_VERSION="${PROJECT_VERSION}")
target_link_libraries(calculator PRIVATE CLI11::CLI11)
