reptile_test(cli)
reptile_test(cli_safety reptile-test-servers)
add_dependencies(tst_cli reptile-cli)
add_dependencies(tst_cli_safety reptile-cli)
