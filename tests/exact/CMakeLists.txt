truedigits_add_tests(exact)
