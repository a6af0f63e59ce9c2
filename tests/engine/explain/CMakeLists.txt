foreach(name accuracy bookkeeping explain large_drills scan session)
    reptile_test(${name})
    target_link_libraries(tst_${name} PRIVATE reptile-reference)
endforeach()
