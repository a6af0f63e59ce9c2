reptile_test(files)
reptile_test(saved_meaning)
reptile_test(derivation)
