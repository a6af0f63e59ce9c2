# Installing. The component "programs" is what users get; "development" is the engine for other projects.
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
if(REPTILE_WINDOWS_PREFIX)
    include(windows/Package.cmake)
    return()
endif()

set(documents ${CMAKE_INSTALL_DATAROOTDIR}/doc/reptile)

install(TARGETS reptile reptile-cli BUNDLE DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})
install(FILES debian/copyright DESTINATION ${documents})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/licenses/reptile)

# The window generates the sample itself; these files are for the command line and for other tools.
add_custom_command(OUTPUT sample/synthetic_survey.reptile
    COMMAND reptile-cli sample sample --overwrite --quiet --language en DEPENDS reptile-cli)
add_custom_target(reptile-sample ALL DEPENDS sample/synthetic_survey.reptile)
install(DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/sample DESTINATION ${CMAKE_INSTALL_DATADIR}/reptile)

include(Engine.cmake)
if(UNIX AND NOT APPLE)
    include(linux/Desktop.cmake)
    include(debian/Package.cmake)
endif()
