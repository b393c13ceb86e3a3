# Each layer uses only those above it.
rasterlab_layer(base USES fmt::fmt Threads::Threads)
rasterlab_layer(scene USES rasterlab_base rasterlab::raster PRIVATE nlohmann_json::nlohmann_json)
rasterlab_layer(analysis USES rasterlab_scene)
rasterlab_layer(explain USES rasterlab_analysis)
rasterlab_layer(export USES rasterlab_explain PRIVATE rasterlab_fonts PkgConfig::cairo)
rasterlab_layer(check USES rasterlab_explain PRIVATE nlohmann_json::nlohmann_json PkgConfig::cairo)
rasterlab_layer(cli USES rasterlab_export rasterlab_check PRIVATE CLI11::CLI11)
set_source_files_properties(cli/program.cpp PROPERTIES
  COMPILE_DEFINITIONS RASTERLAB_VERSION="${PROJECT_VERSION}")

add_executable(rasterlab cli/main.cpp)
target_link_libraries(rasterlab PRIVATE rasterlab_cli)

add_library(rasterlab_fonts STATIC)
rasterlab_embed(rasterlab_fonts font_regular ${RASTERLAB_FONT_REGULAR})
rasterlab_embed(rasterlab_fonts font_bold ${RASTERLAB_FONT_BOLD})
rasterlab_embed(rasterlab_fonts font_mono ${RASTERLAB_FONT_MONO})
