# The installer and the portable zip, from the libraries that packaging/windows/build left in this prefix.
set(prefix ${REPTILE_WINDOWS_PREFIX})
set(root ${PROJECT_SOURCE_DIR})

install(TARGETS reptile reptile-cli RUNTIME DESTINATION .)
install(FILES ${root}/README.md DESTINATION .)
install(DIRECTORY ${root}/docs DESTINATION .)

foreach(name Qt6Core Qt6Gui Qt6Network Qt6PrintSupport Qt6Sql Qt6Widgets libQCustomPlotQt6 libpq libuchardet libzip)
    install(FILES ${prefix}/bin/${name}.dll DESTINATION .)
endforeach()
foreach(name libgcc_s_seh-1 libstdc++-6 libwinpthread-1 zlib1)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${name}.dll
        OUTPUT_VARIABLE library OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(REAL_PATH ${library} library)
    install(FILES ${library} DESTINATION .)
endforeach()
foreach(plugin imageformats/qjpeg platforms/qwindows sqldrivers/qsqlpsql tls/qschannelbackend)
    cmake_path(GET plugin PARENT_PATH folder)
    install(FILES ${prefix}/plugins/${plugin}.dll DESTINATION plugins/${folder})
endforeach()
install(CODE "
    file(GLOB_RECURSE libraries \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/*.dll\")
    execute_process(COMMAND ${CMAKE_STRIP} --strip-unneeded \${libraries} COMMAND_ERROR_IS_FATAL ANY)")

file(GLOB catalogues RELATIVE ${root}/translations ${root}/translations/reptile_*.ts)
list(TRANSFORM catalogues REPLACE "reptile_(.+)\\.ts" "/usr/share/qt6/translations/qtbase_\\1.qm")
install(FILES ${catalogues} DESTINATION translations)
# With this file beside it, Qt looks for plugins and translations here, and not where it was built.
file(CONFIGURE OUTPUT qt.conf CONTENT "[Paths]\nPrefix = .\n")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qt.conf DESTINATION .)

# The licences, and the sources that they oblige us to offer.
install(FILES ${root}/LICENSE DESTINATION . RENAME LICENSE.txt)
install(DIRECTORY ${prefix}/share/notices/ DESTINATION licences FILES_MATCHING PATTERN *.txt)
foreach(licence Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-1.1 MPL-2.0)
    install(FILES /usr/share/common-licenses/${licence} DESTINATION licences/common-licenses RENAME ${licence}.txt)
endforeach()
file(GLOB versions ${prefix}/share/notices/*.version)
foreach(file IN LISTS versions)
    file(READ ${file} line)
    string(APPEND source_packages "    ${line}")
endforeach()
configure_file(windows/SOURCES.txt.in SOURCES.txt @ONLY NEWLINE_STYLE CRLF)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SOURCES.txt DESTINATION .)
install(CODE "execute_process(WORKING_DIRECTORY \"${root}\" COMMAND_ERROR_IS_FATAL ANY
    COMMAND \"${CMAKE_COMMAND}\" -E tar cf \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/reptile-source.zip\" --format=zip
    CMakeLists.txt CMakePresets.json LICENSE README.md
    app cmake docs engine packaging resources scripts tests translations widgets)")

set(CPACK_GENERATOR NSIS64 ZIP)
set(CPACK_PACKAGE_NAME Reptile)
set(CPACK_PACKAGE_VENDOR "The Reptile authors")
set(CPACK_RESOURCE_FILE_LICENSE ${root}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_REPTILE_ICON ${program_icon})
# CPack's own NSIS template asks for an administrator, so it takes the one in this folder.
set(CPACK_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_LIST_DIR}/FileNames.cmake)
include(CPack)
