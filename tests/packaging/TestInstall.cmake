# Installs, moves the prefix, and uses the programs and the engine from there.
set(work ${BUILD}/tests/install)
set(prefix "${work}/moved préfixe")
set(sample "${prefix}/share/reptile/sample")
file(REMOVE_RECURSE ${work})
file(MAKE_DIRECTORY ${work})

function(expect_output pattern)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${work} OUTPUT_VARIABLE output ERROR_VARIABLE output
        RESULT_VARIABLE status)
    if(NOT status EQUAL 0 OR NOT output MATCHES "${pattern}")
        message(FATAL_ERROR "Expected \"${pattern}\" from ${ARGN}, but it ended with ${status}:\n${output}")
    endif()
endfunction()

expect_output("reptile-cli" ${CMAKE_COMMAND} --install ${BUILD} --config ${CONFIG} --prefix ${work}/first)
file(RENAME ${work}/first ${prefix})

if(NOT APPLE)
    set(no_display ${CMAKE_COMMAND} -E env --unset=DISPLAY --unset=WAYLAND_DISPLAY --unset=QT_QPA_PLATFORM)
    expect_output("[0-9]+\\.[0-9]+" ${no_display} ${prefix}/bin/reptile --version)
endif()
expect_output("! +Zata" ${prefix}/bin/reptile-cli explain ${sample}/synthetic_survey.reptile --report report.pdf)

file(COPY ${EXAMPLE}/ DESTINATION ${work}/example)
expect_output("Generating done" ${CMAKE_COMMAND} -S example -B example/build -G ${GENERATOR}
    -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
expect_output("culprit" ${CMAKE_COMMAND} --build example/build)
expect_output("^Zata: " ${work}/example/build/culprit ${sample}/synthetic_survey.csv ${sample}/synthetic_rainfall.csv)
file(REMOVE_RECURSE ${work})
