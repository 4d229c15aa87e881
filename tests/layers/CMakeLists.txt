find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

add_test(NAME "layers: includes point one way" COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/layers.py)
