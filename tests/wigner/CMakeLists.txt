truedigits_add_tests(wigner)
target_compile_definitions(test_wigner PRIVATE WIGNER_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

if(TARGET wigner)
  add_test(NAME "wigner: the program"
    COMMAND ${CMAKE_COMMAND} -DWIGNER=$<TARGET_FILE:wigner> -P ${CMAKE_CURRENT_SOURCE_DIR}/program.cmake)
endif()
