# Makes the program <name>_bench from <name>_bench.cpp. The rest are libraries to link.
function(rasterlab_bench name)
  add_executable(${name}_bench ${name}_bench.cpp)
  target_include_directories(${name}_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name}_bench PRIVATE rasterlab_options ${ARGN})
endfunction()
