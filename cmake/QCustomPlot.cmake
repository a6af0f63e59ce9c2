# Defines reptile-qcustomplot. Its authors ship two source files, so each system packages it differently.
set(REPTILE_QCUSTOMPLOT_SOURCE "" CACHE PATH "The folder of qcustomplot.cpp, to build it along with Reptile")
find_package(Qt6 REQUIRED COMPONENTS PrintSupport)

if(REPTILE_QCUSTOMPLOT_SOURCE)
    add_library(reptile-qcustomplot STATIC
        ${REPTILE_QCUSTOMPLOT_SOURCE}/qcustomplot.cpp ${REPTILE_QCUSTOMPLOT_SOURCE}/qcustomplot.h)
    set_target_properties(reptile-qcustomplot PROPERTIES AUTOMOC ON)
    target_include_directories(reptile-qcustomplot SYSTEM PUBLIC ${REPTILE_QCUSTOMPLOT_SOURCE})
    target_link_libraries(reptile-qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    return()
endif()

find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h)
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot2 qcustomplot)
if(NOT QCUSTOMPLOT_INCLUDE_DIR OR NOT QCUSTOMPLOT_LIBRARY)
    message(FATAL_ERROR "QCustomPlot 2.1 for Qt 6 was not found. Install it, or set REPTILE_QCUSTOMPLOT_SOURCE.")
endif()
add_library(reptile-qcustomplot INTERFACE)
target_include_directories(reptile-qcustomplot SYSTEM INTERFACE ${QCUSTOMPLOT_INCLUDE_DIR})
target_link_libraries(reptile-qcustomplot INTERFACE ${QCUSTOMPLOT_LIBRARY} Qt6::Widgets Qt6::PrintSupport)
if(WIN32)
    target_compile_definitions(reptile-qcustomplot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
endif()
