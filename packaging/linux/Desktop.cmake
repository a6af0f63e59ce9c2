# The menu entry, the icon, file types and man pages of free desktops.
install(FILES linux/reptile.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES linux/app.reptile.Reptile.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo)
install(FILES linux/reptile.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/reptile.svg
    DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)

set(page_writer ${CMAKE_CURRENT_LIST_DIR}/WriteManPage.cmake)
foreach(program reptile reptile-cli)
    set(template ${CMAKE_CURRENT_LIST_DIR}/${program}.1.in)
    add_custom_command(OUTPUT ${program}.1.gz
        COMMAND ${CMAKE_COMMAND} -DCLI=$<TARGET_FILE:reptile-cli> -DVERSION=${PROJECT_VERSION}
            -DTEMPLATE=${template} -DPAGE=${program}.1 -P ${page_writer}
        COMMAND gzip -9nf ${program}.1
        DEPENDS reptile-cli ${template} ${page_writer})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
add_custom_target(reptile-man-pages ALL DEPENDS reptile.1.gz reptile-cli.1.gz)
