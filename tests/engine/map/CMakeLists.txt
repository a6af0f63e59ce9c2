reptile_test(map)
