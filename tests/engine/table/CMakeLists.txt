reptile_test(table)
