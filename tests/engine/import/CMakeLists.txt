find_package(ZLIB REQUIRED)

add_library(reptile-import-support STATIC import_support.cpp)
target_link_libraries(reptile-import-support PUBLIC reptile-test-support PRIVATE ${LIBZIP_LIBRARY} ZLIB::ZLIB)
target_include_directories(reptile-import-support SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_compile_options(reptile-import-support PRIVATE ${REPTILE_TEST_OPTIONS})

foreach(name cells containers encodings import_limits kinds layout real_files round_trip structure)
    reptile_test(${name})
    target_link_libraries(tst_${name} PRIVATE reptile-import-support)
endforeach()
