reptile_test(base)
