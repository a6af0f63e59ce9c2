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

file(GLOB_RECURSE headers "${prefix}/include/reptile/*.h")
foreach(header IN LISTS headers)
    file(STRINGS ${header} includes REGEX "^#include \"")
    list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
    foreach(included IN LISTS includes)
        if(NOT EXISTS "${prefix}/include/reptile/${included}")
            message(FATAL_ERROR "${header} includes ${included}, which packaging/Engine.cmake does not list")
        endif()
    endforeach()
endforeach()

function(build_against_install source folder)
    expect_output("Generating done" ${CMAKE_COMMAND} -S ${source} -B ${folder} -G ${GENERATOR}
        -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
    expect_output("culprit" ${CMAKE_COMMAND} --build ${folder})
endfunction()

build_against_install(${EXAMPLE} example)
build_against_install(${CMAKE_CURRENT_LIST_DIR}/consumer consumer)
foreach(folder example consumer/release)
    expect_output("^Zata: " ${work}/${folder}/culprit ${sample}/synthetic_survey.csv ${sample}/synthetic_rainfall.csv)
endforeach()
expect_output("^Zata Zata $" ${work}/consumer/interface nightly)
expect_output("^7\\.25$" ${work}/consumer/own_model nightly)
file(REMOVE_RECURSE ${work})
