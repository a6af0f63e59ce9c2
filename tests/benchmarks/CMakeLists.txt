add_custom_target(benchmarks)

# reptile_benchmark(name [libraries...]) builds bench_<name>.cpp, which `scripts/benchmark name` runs.
function(reptile_benchmark name)
    add_executable(bench_${name} bench_${name}.cpp)
    target_link_libraries(bench_${name} PRIVATE Reptile::engine ${ARGN})
    add_dependencies(bench_${name} reptile-cli)
    add_dependencies(benchmarks bench_${name})
endfunction()

reptile_benchmark(accuracy reptile-reference)
reptile_benchmark(database reptile-test-servers)
reptile_benchmark(drills reptile-reference)
reptile_benchmark(import)
reptile_benchmark(lme4 reptile-reference)
reptile_benchmark(matrix reptile-reference)
reptile_benchmark(window reptile-window-driver)
