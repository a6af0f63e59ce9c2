target_sources(reptile-engine PRIVATE import_arguments.cpp import_options_json.cpp)
