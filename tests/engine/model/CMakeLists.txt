reptile_test(fit)
target_link_libraries(tst_fit PRIVATE reptile-reference)
