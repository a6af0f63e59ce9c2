# Exports the engine as Reptile::engine, for find_package(Reptile).
include(CMakePackageConfigHelpers)

# The public headers are these and whatever they include.
set(pending
    engine/base/error.h engine/base/parallel.h engine/import/importer.h engine/project/analysis_file.h
    engine/project/export.h engine/project/result_csv.h engine/project/result_json.h engine/project/sample.h
    engine/project/session.h)
set(public_headers)
while(pending)
    list(POP_FRONT pending header)
    if(NOT header IN_LIST public_headers)
        list(APPEND public_headers ${header})
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${header})
        file(STRINGS ${PROJECT_SOURCE_DIR}/${header} includes REGEX "^#include \"engine/")
        list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
        list(APPEND pending ${includes})
        cmake_path(GET header PARENT_PATH folder)
        install(FILES ${PROJECT_SOURCE_DIR}/${header}
            DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/reptile/${folder} COMPONENT development)
    endif()
endwhile()

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Reptile)
set_target_properties(reptile-engine PROPERTIES EXPORT_NAME engine)
install(TARGETS reptile-engine EXPORT ReptileTargets
    ARCHIVE COMPONENT development INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/reptile)
install(EXPORT ReptileTargets NAMESPACE Reptile:: DESTINATION ${config_folder} COMPONENT development)
write_basic_package_version_file(ReptileConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ReptileConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/ReptileConfigVersion.cmake
    DESTINATION ${config_folder} COMPONENT development)
