# The worker and the document need no widgets, so they can be tested and sanitized without them.
add_library(reptile-window-state STATIC)
target_link_libraries(reptile-window-state PUBLIC Reptile::engine Qt6::Gui)
reptile_gui_target(reptile-window-state)
reptile_folder(reptile-window-state state answer document recovery shared_result worker)

add_library(reptile-window STATIC)
target_link_libraries(reptile-window
    PUBLIC reptile-window-state reptile-widgets reptile-charts reptile-translations)
reptile_gui_target(reptile-window)
reptile_folder(reptile-window controllers auxiliary_controller chart_controller complaint_controller controller
    data_controller derivation_controller feature_controller findings_controller headline_controller map_controller path_controller
    records_controller
    review_controller scan_controller status_controller tree_branches tree_controller workspace)
reptile_folder(reptile-window files database_controller export_controller import_controller open_controller picture_controller
    recent_files remote_consent sample_guide save_controller)
reptile_folder(reptile-window window desktop_requests main_window menus preferences)

add_executable(reptile WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(reptile PRIVATE reptile-window)
target_compile_definitions(reptile PRIVATE REPTILE_VERSION="${PROJECT_VERSION}")
reptile_warnings(reptile)
reptile_identify(reptile "Reptile")
