add_library(rasterlab_raster INTERFACE)
add_library(rasterlab::raster ALIAS rasterlab_raster)
set_target_properties(rasterlab_raster PROPERTIES EXPORT_NAME raster)
target_compile_features(rasterlab_raster INTERFACE cxx_std_20)
target_include_directories(rasterlab_raster INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
