# CPack reads this once for each generator.
if(CPACK_GENERATOR STREQUAL ZIP)
    set(CPACK_PACKAGE_FILE_NAME reptile-${CPACK_PACKAGE_VERSION}-portable)
else()
    set(CPACK_PACKAGE_FILE_NAME reptile-${CPACK_PACKAGE_VERSION}-setup)
endif()
