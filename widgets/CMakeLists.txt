add_library(reptile-widgets STATIC)
target_link_libraries(reptile-widgets PUBLIC Reptile::engine Qt6::Widgets PRIVATE reptile-charts)
reptile_gui_target(reptile-widgets)

reptile_folder(reptile-widgets common buttons card dialogs file_drop labels notice_area placeholder settings theme
    tight_layouts)
reptile_folder(reptile-widgets database database_dialog)
reptile_folder(reptile-widgets import hierarchy_editor import_page import_settings preview_model preview_view)
reptile_folder(reptile-widgets models findings_model group_tree_model records_model scan_model)
reptile_folder(reptile-widgets panels auxiliary_dialog auxiliary_panel column_dialog comparison_panel feature_dialog
    feature_templates features_panel formula_mark model_panel notes_panel side_panel)
reptile_folder(reptile-widgets views actions breadcrumb complaint_bar complaint_dialog filter_dialog
    finding_delegate findings_view group_tree heatmap_view help_browser loading_page map_view metric_bar period_choice
    progress_strip range_editor records_view reminder_strip report_dialog scan_view split_bar suggestion_strip
    welcome_page why_view workspace_page)

# The icons, and the manual that Help shows without a network.
set(root ${PROJECT_SOURCE_DIR})
file(GLOB icons CONFIGURE_DEPENDS ${root}/resources/icons/*.svg)
file(GLOB manual CONFIGURE_DEPENDS ${root}/docs/*.md ${root}/docs/images/*.png)
if(TARGET Qt6::Svg)
    target_link_libraries(reptile-widgets PRIVATE Qt6::Svg)
    qt_add_resources(reptile-widgets icons PREFIX / BASE ${root}/resources FILES ${icons})
else()
    foreach(icon IN LISTS icons)
        cmake_path(GET icon STEM name)
        # Larger than any icon is shown, at scales up to 2.
        reptile_rasterise(${icon} ${CMAKE_CURRENT_BINARY_DIR}/icons/${name}.png 240)
        list(APPEND pictures ${CMAKE_CURRENT_BINARY_DIR}/icons/${name}.png)
    endforeach()
    qt_add_resources(reptile-widgets icons PREFIX / BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${pictures})
endif()
qt_add_resources(reptile-widgets manual PREFIX / BASE ${root} FILES ${manual})
