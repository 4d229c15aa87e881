if(TRUEDIGITS_BUILD_EXAMPLES)
  foreach(script IN ITEMS answers complex errors input known_trouble)
    add_test(NAME "calculator: ${script}"
      COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:calculator> -P ${CMAKE_CURRENT_SOURCE_DIR}/${script}.cmake)
  endforeach()
endif()
