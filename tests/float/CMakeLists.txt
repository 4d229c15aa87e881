truedigits_add_tests(float)
