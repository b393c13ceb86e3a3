add_library(rasterlab_raster INTERFACE)
add_library(rasterlab::raster ALIAS rasterlab_raster)
set_target_properties(rasterlab_raster PROPERTIES EXPORT_NAME raster)
target_compile_features(rasterlab_raster INTERFACE cxx_std_20)
target_include_directories(rasterlab_raster INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# The same with threads, for <rasterlab/parallel.hpp>. Only those who link it need them.
find_package(Threads QUIET)
add_library(rasterlab_parallel INTERFACE)
add_library(rasterlab::parallel ALIAS rasterlab_parallel)
set_target_properties(rasterlab_parallel PROPERTIES EXPORT_NAME parallel)
target_link_libraries(rasterlab_parallel INTERFACE rasterlab_raster Threads::Threads)
