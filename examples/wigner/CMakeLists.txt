find_package(CLI11 REQUIRED)

add_executable(wigner main.cpp)
truedigits_own_target(wigner)
target_link_libraries(wigner PRIVATE CLI11::CLI11)
target_compile_definitions(wigner PRIVATE TRUEDIGITS_PROGRAM_VERSION="${PROJECT_VERSION}")

truedigits_add_examples(symbols)
