add_executable(first_call first_call/main.cpp)
truedigits_own_target(first_call)
target_link_libraries(first_call PRIVATE truedigits_peers)

add_dependencies(bench first_call)
target_compile_definitions(bench PRIVATE FIRST_CALL_PROGRAM="$<TARGET_FILE:first_call>")
