# Private PostgreSQL and ClickHouse servers on loopback, for tests and benchmarks.
add_library(reptile-test-servers STATIC clickhouse_cluster.cpp postgres_server.cpp relay.cpp scripted_server.cpp
    server_process.cpp survey_data.cpp)
target_link_libraries(reptile-test-servers PUBLIC Reptile::engine Qt6::Network)
target_compile_options(reptile-test-servers PRIVATE ${REPTILE_TEST_OPTIONS})

add_executable(serve_survey serve_survey.cpp)
target_link_libraries(serve_survey PRIVATE reptile-test-servers)
set_target_properties(serve_survey PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

# reptile_server_test(name [libraries...]) is a test that ctest reports as skipped when the servers are absent.
function(reptile_server_test name)
    reptile_test(${name} reptile-test-servers ${ARGN})
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIP.*scripts/install-servers")
endfunction()
