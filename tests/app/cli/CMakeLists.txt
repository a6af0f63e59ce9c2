reptile_test(cli)
add_dependencies(tst_cli reptile-cli)
