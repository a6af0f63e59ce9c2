include(${PROJECT_SOURCE_DIR}/cmake/QCustomPlot.cmake)

set(charts
    axis_ticks.cpp chart.cpp chart_colours.cpp chart_data.cpp chart_header.cpp group_chart.cpp group_list_chart.cpp
    landscape_chart.cpp level_chart.cpp series_layout.cpp series_painter.cpp timeline_chart.cpp why_chart.cpp
    why_figure.cpp)
set(paths_and_maps map_chart.cpp map_figure.cpp path_chart.cpp path_figure.cpp)
set(custom_plots colour_scale.cpp custom_plot.cpp heatmap_chart.cpp scatter_chart.cpp)
set(report html_writer.cpp page_text.cpp pdf_writer.cpp report.cpp report_document.cpp report_method.cpp
    report_opening.cpp report_figures.cpp)
list(TRANSFORM report PREPEND ../report/)

add_library(reptile-charts STATIC ${charts} ${paths_and_maps} ${custom_plots} ${report})
target_link_libraries(reptile-charts
    PUBLIC Reptile::engine Qt6::Widgets
    PRIVATE reptile-qcustomplot)
if(TARGET Qt6::Charts)
    target_sources(reptile-charts PRIVATE qt_charts/series_plot.cpp)
    target_link_libraries(reptile-charts PRIVATE Qt6::Charts)
else()
    target_sources(reptile-charts PRIVATE qcustomplot/series_plot.cpp)
endif()
if(TARGET Qt6::Svg)
    target_sources(reptile-charts PRIVATE ../report/svg/figure_url.cpp)
    target_link_libraries(reptile-charts PRIVATE Qt6::Svg)
else()
    target_sources(reptile-charts PRIVATE ../report/png/figure_url.cpp)
endif()
target_compile_definitions(reptile-charts PRIVATE REPTILE_VERSION="${PROJECT_VERSION}")
reptile_warnings(reptile-charts)

# Each group is compiled as one file, so that large headers are parsed once.
set_target_properties(reptile-charts PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(group charts paths_and_maps custom_plots report)
    set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()
