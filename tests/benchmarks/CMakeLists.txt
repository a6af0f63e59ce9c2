add_custom_target(benchmarks)

# reptile_benchmark(name sources...) builds bin/bench_<name>, which `scripts/benchmark name` runs.
function(reptile_benchmark name)
    add_executable(bench_${name} ${ARGN})
    target_link_libraries(bench_${name} PRIVATE Reptile::engine)
    add_dependencies(benchmarks bench_${name})
endfunction()

reptile_benchmark(import bench_import.cpp)
foreach(name accuracy drills lme4 matrix)
    reptile_benchmark(${name} ${name}.cpp)
    target_link_libraries(bench_${name} PRIVATE reptile-reference)
endforeach()
reptile_benchmark(database bench_database.cpp)
target_link_libraries(bench_database PRIVATE reptile-test-servers)
add_dependencies(bench_database reptile-cli)
