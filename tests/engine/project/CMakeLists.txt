reptile_test(files)
