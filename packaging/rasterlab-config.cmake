# Gives rasterlab::raster, and rasterlab::parallel, which adds threads where the platform has them.
find_package(Threads QUIET)
include(${CMAKE_CURRENT_LIST_DIR}/rasterlab-targets.cmake)
