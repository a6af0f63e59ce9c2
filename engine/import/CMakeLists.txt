target_sources(reptile-engine PRIVATE
    byte_stream.cpp cell_text.cpp column_names.cpp column_roles.cpp column_survey.cpp conventions.cpp
    csv_scanner.cpp date_parser.cpp delimiter.cpp dictionary.cpp encoding.cpp file_reader.cpp
    free_memory.cpp
    hierarchy_detection.cpp import_arguments.cpp import_options_json.cpp import_preview.cpp importer.cpp
    input_file.cpp key_relations.cpp layout.cpp notes.cpp number_parser.cpp odd_rows.cpp row_checks.cpp
    row_reader.cpp running_totals.cpp sheet_parser.cpp time_hierarchies.cpp total_rows.cpp
    total_suspects.cpp typing.cpp
    unpivot.cpp workbook.cpp)
reptile_hot_sources(reptile-engine csv_scanner.cpp row_checks.cpp row_reader.cpp)

find_package(FastFloat REQUIRED)
find_package(QuaZip-Qt6 REQUIRED)
find_package(ZLIB REQUIRED)
find_path(UCHARDET_INCLUDE_DIR uchardet.h PATH_SUFFIXES uchardet REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
target_include_directories(reptile-engine SYSTEM PRIVATE ${UCHARDET_INCLUDE_DIR})
target_link_libraries(reptile-engine PRIVATE
    $<BUILD_INTERFACE:FastFloat::fast_float> QuaZip::QuaZip ZLIB::ZLIB ${UCHARDET_LIBRARY})
