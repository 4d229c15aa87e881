if(TRUEDIGITS_BUILD_EXAMPLES)
  foreach(script IN ITEMS algebra answers complex errors input known_trouble solvers syntax variables)
    add_test(NAME "calculator: ${script}"
      COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:calculator> -P ${CMAKE_CURRENT_SOURCE_DIR}/${script}.cmake)
  endforeach()

  find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
  add_test(NAME "calculator: the manual's index and plots are up to date"
    COMMAND ${Python3_EXECUTABLE} -B ${PROJECT_SOURCE_DIR}/docs/site/generate.py $<TARGET_FILE:calculator> --check)

  get_target_property(definitions calculator COMPILE_DEFINITIONS)
  if(TRUEDIGITS_HAS_PROMPT IN_LIST definitions)
    add_test(NAME "calculator: terminal"
      COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/terminal.py $<TARGET_FILE:calculator>)
  endif()

  truedigits_add_tests(calculator calculator_core)
endif()
