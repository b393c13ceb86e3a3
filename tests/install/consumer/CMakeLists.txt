# Someone else's project. The test adds readme.cpp, from README.md.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(RASTERLAB_URL)
  include(FetchContent)
  FetchContent_Declare(rasterlab GIT_REPOSITORY ${RASTERLAB_URL} GIT_TAG main)
  FetchContent_MakeAvailable(rasterlab)
else()
  find_package(rasterlab 1.0 REQUIRED)
endif()

if(NOT MSVC)
  add_compile_options(-fno-exceptions -fno-rtti -Wall -Wextra -Wpedantic -Werror)
endif()

add_executable(readme readme.cpp)
target_link_libraries(readme PRIVATE rasterlab::raster)

add_executable(threads threads.cpp)
target_link_libraries(threads PRIVATE rasterlab::parallel)
