# The folders are in the order of the flow. Each includes only those before it, and the headers beside this file.
target_sources(reptile-engine PRIVATE
    bytes/byte_stream.cpp bytes/csv_scanner.cpp bytes/dictionary.cpp bytes/encoding.cpp bytes/free_memory.cpp
    bytes/text_decoder.cpp bytes/zip_archive.cpp

    cells/cell_text.cpp cells/column_names.cpp cells/column_survey.cpp cells/conventions.cpp
    cells/date_parser.cpp cells/date_sense.cpp cells/date_spellings.cpp cells/number_parser.cpp
    cells/number_spellings.cpp cells/period_parser.cpp cells/period_spellings.cpp cells/rekeying.cpp
    cells/respelling.cpp cells/role_words.cpp cells/typing.cpp

    layout/delimiter.cpp layout/file_reader.cpp layout/fill_down.cpp layout/header_block.cpp
    layout/input_file.cpp layout/layout.cpp layout/odd_rows.cpp layout/packed_columns.cpp
    layout/row_reader.cpp layout/second_table.cpp layout/sheet_parser.cpp layout/unpivot.cpp
    layout/workbook.cpp

    structure/aggregate_keys.cpp structure/column_roles.cpp structure/hierarchy_detection.cpp
    structure/key_amounts.cpp structure/key_relations.cpp structure/key_traits.cpp
    structure/measure_checks.cpp structure/measure_ranking.cpp structure/mixed_periods.cpp
    structure/outline_rows.cpp structure/row_checks.cpp structure/running_totals.cpp
    structure/summary_rows.cpp structure/summing_rows.cpp structure/time_hierarchies.cpp
    structure/total_rows.cpp structure/total_suspects.cpp structure/value_roles.cpp

    import_arguments.cpp import_options_json.cpp import_preview.cpp importer.cpp notes.cpp other_reading.cpp
    settled_import.cpp)
reptile_hot_sources(reptile-engine bytes/csv_scanner.cpp layout/row_reader.cpp structure/row_checks.cpp)

find_package(FastFloat REQUIRED)
find_package(ZLIB REQUIRED)
find_path(UCHARDET_INCLUDE_DIR uchardet.h PATH_SUFFIXES uchardet REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
# libzip's own CMake package fails unless its command-line tools are installed too.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
target_include_directories(reptile-engine SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR} ${UCHARDET_INCLUDE_DIR})
target_link_libraries(reptile-engine PRIVATE
    $<BUILD_INTERFACE:FastFloat::fast_float> ZLIB::ZLIB ${LIBZIP_LIBRARY} ${UCHARDET_LIBRARY})
if(APPLE)
    target_link_libraries(reptile-engine PRIVATE iconv)
endif()
