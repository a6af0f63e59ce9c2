add_executable(reptile-cli commands.cpp consent.cpp console.cpp flags.cpp import_flags.cpp main.cpp
    password_prompt.cpp request.cpp sample_command.cpp text_output.cpp)
target_link_libraries(reptile-cli PRIVATE Reptile::engine reptile-charts reptile-translations)
set_source_files_properties(main.cpp PROPERTIES
    COMPILE_DEFINITIONS REPTILE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
set_target_properties(reptile-cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
reptile_warnings(reptile-cli)
reptile_identify(reptile-cli "Reptile on the command line")
