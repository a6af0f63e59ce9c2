add_library(reptile-engine STATIC)
add_library(Reptile::engine ALIAS reptile-engine)
target_include_directories(reptile-engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(reptile-engine PUBLIC cxx_std_20)
target_link_libraries(reptile-engine PUBLIC Qt6::Core PRIVATE Threads::Threads)
reptile_warnings(reptile-engine)
reptile_precompile(reptile-engine)

# One folder per stage; each includes only the stages before it.
foreach(stage base table import cube features derive database map factorised model rows explain project)
    add_subdirectory(${stage})
endforeach()
