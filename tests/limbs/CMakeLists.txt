truedigits_add_tests(limbs)
