truedigits_add_tests(float)
target_sources(test_float PRIVATE ../robustness/heap.cpp)
