set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# -O2 builds much faster than -O3; files with hot loops ask for more through reptile_hot_sources().
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(WIN32)
    add_compile_definitions(NOMINMAX _USE_MATH_DEFINES)
endif()
# Eigen's templates and the unity builds overflow the usual object format.
if(MSVC)
    add_compile_options(/bigobj /utf-8)
elseif(MINGW)
    add_compile_options(-Wa,-mbig-obj)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # On Windows g++ cannot align the stack to the 32 bytes that its AVX instructions assume.
        add_compile_options(-Wa,-muse-unaligned-vector-move)
        # It trusts its own copy of an inline function to spare registers, though the linker may keep another.
        add_compile_options(-fno-ipa-ra)
        # It puts an inline constant of a deduced type into different sections, which the linker takes for two.
        add_link_options(-Wl,--allow-multiple-definition)
    endif()
endif()

# Asking find_package for 3.4 would rule out Eigen 5.
macro(reptile_find_eigen)
    find_package(Eigen3 REQUIRED NO_MODULE)
    if(Eigen3_VERSION VERSION_LESS 3.4)
        message(FATAL_ERROR "Reptile needs Eigen 3.4 or later, and found ${Eigen3_VERSION}.")
    endif()
endmacro()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT MSVC)
    # These settings let checkouts in different folders share a cache despite precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

# Warnings for the product's own source.
function(reptile_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${REPTILE_WARNINGS_AS_ERRORS})
endfunction()

# Parses the standard library, and any further headers given, once for the whole target.
function(reptile_precompile target)
    target_precompile_headers(${target} PRIVATE
        <algorithm> <cmath> <functional> <map> <memory> <numeric> <optional> <span> <vector>
        <QCoreApplication> <QStringList> ${ARGN})
endfunction()

# Turns on vectorisation for these files of the target.
function(reptile_hot_sources target)
    if(NOT MSVC)
        set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES
            COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3>;-fno-math-errno;-fno-trapping-math"
            SKIP_PRECOMPILE_HEADERS ON)
    endif()
endfunction()

# Settings for code that only arranges widgets. It gains nothing from -O2, which doubles its build time.
function(reptile_gui_target target)
    reptile_warnings(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
endfunction()

# Adds folder/NAME.cpp for each name, compiled as one file so that Qt's headers are parsed once.
function(reptile_folder target folder)
    list(TRANSFORM ARGN REPLACE "(.+)" "${folder}/\\1.cpp" OUTPUT_VARIABLE files)
    target_sources(${target} PRIVATE ${files})
    set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${folder})
endfunction()

# A rule that draws an SVG file as a square PNG.
function(reptile_rasterise drawing picture side)
    find_program(RSVG_CONVERT rsvg-convert REQUIRED)
    cmake_path(GET picture PARENT_PATH folder)
    file(MAKE_DIRECTORY ${folder})
    add_custom_command(OUTPUT ${picture} DEPENDS ${drawing}
        COMMAND ${RSVG_CONVERT} --width ${side} --height ${side} --output ${picture} ${drawing})
endfunction()
