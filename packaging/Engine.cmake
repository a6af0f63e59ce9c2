# Exports the engine as Reptile::engine, for find_package(Reptile).
include(CMakePackageConfigHelpers)

# The installed interface, which must stay compatible: add a header only when users need it, and never remove one.
# They may include only each other, which tests/packaging checks.
set(public_headers
    base/error.h base/job.h base/number_format.h base/parallel.h base/platform.h
    cube/source.h cube/statistics.h
    derive/derivation_specs.h
    explain/complaint.h explain/explanation.h explain/repair_model.h
    features/feature_origin.h features/feature_specs.h
    import/import_guesses.h import/import_options.h import/importer.h
    model/estimate.h model/model_options.h model/model_summary.h
    project/analysis.h project/analysis_file.h project/export.h project/report_content.h project/result_csv.h
    project/result_json.h project/sample.h project/session.h
    table/buffer.h table/codes.h table/column.h table/key_pool.h table/schema.h table/table.h)
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${PROJECT_SOURCE_DIR}/engine/${header}
        DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/reptile/engine/${folder} COMPONENT development)
endforeach()

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Reptile)
set_target_properties(reptile-engine PROPERTIES EXPORT_NAME engine)
install(TARGETS reptile-engine EXPORT ReptileTargets
    ARCHIVE COMPONENT development INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/reptile)
install(EXPORT ReptileTargets NAMESPACE Reptile:: DESTINATION ${config_folder} COMPONENT development)
write_basic_package_version_file(ReptileConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ReptileConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/ReptileConfigVersion.cmake
    DESTINATION ${config_folder} COMPONENT development)
