find_package(Qt6 REQUIRED COMPONENTS Charts PrintSupport Svg)
find_package(QCustomPlotQt6 REQUIRED)

set(charts
    axis_ticks.cpp chart.cpp chart_colours.cpp chart_data.cpp chart_header.cpp group_chart.cpp group_list_chart.cpp
    landscape_chart.cpp level_chart.cpp series_layout.cpp series_painter.cpp timeline_chart.cpp why_chart.cpp
    why_figure.cpp)
set(paths_and_maps map_chart.cpp map_figure.cpp path_chart.cpp path_figure.cpp)
set(custom_plots colour_scale.cpp custom_plot.cpp heatmap_chart.cpp scatter_chart.cpp)
set(report html_writer.cpp pdf_writer.cpp report.cpp report_document.cpp report_method.cpp
    report_opening.cpp report_figures.cpp)
list(TRANSFORM report PREPEND ../report/)

add_library(reptile-charts STATIC ${charts} ${paths_and_maps} ${custom_plots} ${report})
target_link_libraries(reptile-charts
    PUBLIC Reptile::engine Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(reptile-charts PRIVATE REPTILE_VERSION="${PROJECT_VERSION}")
reptile_warnings(reptile-charts)

# Each group is compiled as one file, so that the large headers of the two chart libraries are parsed once.
set_target_properties(reptile-charts PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(group charts paths_and_maps custom_plots report)
    set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()
