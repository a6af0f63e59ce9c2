find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# Both programs link this library, which holds the compiled translations.
add_library(reptile-translations STATIC languages.cpp)
target_include_directories(reptile-translations PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(reptile-translations PUBLIC Qt6::Core)
reptile_warnings(reptile-translations)

qt_add_lrelease(reptile-translations TS_FILES reptile_en.ts reptile_es.ts reptile_fr.ts
    QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(reptile-translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled})
