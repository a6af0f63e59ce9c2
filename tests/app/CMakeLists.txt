add_library(reptile-window-driver STATIC window_driver.cpp window_fixture.cpp window_fixture.h)
target_link_libraries(reptile-window-driver PUBLIC reptile-window reptile-test-support)
target_compile_options(reptile-window-driver PRIVATE ${REPTILE_TEST_OPTIONS})
set_target_properties(reptile-window-driver PROPERTIES AUTOMOC ON UNITY_BUILD ON)

foreach(name drilling random_use window_files workspace)
    reptile_test(${name} reptile-window-driver)
endforeach()
reptile_test(worker reptile-window-state)

add_executable(screenshots screenshots.cpp)
target_link_libraries(screenshots PRIVATE reptile-window-driver)
target_compile_options(screenshots PRIVATE ${REPTILE_TEST_OPTIONS})
set_target_properties(screenshots PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
