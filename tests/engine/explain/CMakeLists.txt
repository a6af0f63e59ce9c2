foreach(name accuracy bookkeeping explain scan session)
    reptile_test(${name})
    target_link_libraries(tst_${name} PRIVATE reptile-reference)
endforeach()
