find_package(doctest REQUIRED)

add_library(rasterlab_test_main STATIC support/main.cpp)
target_include_directories(rasterlab_test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(rasterlab_test_main PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS RASTERLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(rasterlab_test_main PUBLIC doctest::doctest rasterlab_options)

# Makes the program <folder>_tests from the sources in that folder. The rest are libraries to link.
function(rasterlab_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE rasterlab_test_main ${ARGN})
  add_test(NAME ${folder} COMMAND ${folder}_tests)
endfunction()

rasterlab_tests(base rasterlab_base)
rasterlab_tests(scene rasterlab_scene)
rasterlab_tests(analysis rasterlab_analysis)
rasterlab_tests(explain rasterlab_explain)
rasterlab_tests(export rasterlab_cli PkgConfig::cairo nlohmann_json::nlohmann_json)
rasterlab_tests(cli rasterlab_cli nlohmann_json::nlohmann_json)
if(NOT MSVC)
  set_source_files_properties(cli/pixels_test.cpp PROPERTIES
    COMPILE_DEFINITIONS RASTERLAB_C_COMPILER="${CMAKE_C_COMPILER}")
endif()
rasterlab_tests(raster rasterlab::raster)
rasterlab_tests(ui rasterlab_ui)
add_subdirectory(window)
add_subdirectory(raster/threads)
if(RASTERLAB_INSTALL AND NOT RASTERLAB_SANITIZERS)
  add_subdirectory(install)
endif()
