# rasterlab_embed(TARGET NAME FILE) compiles FILE into TARGET, so that the program needs no files
# beside it. <embedded/NAME.hpp> then declares rasterlab::embedded::NAME(), which gives the bytes.
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${FILE} hex HEX)
  string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
  file(WRITE ${OUTPUT} "#include <embedded/${NAME}.hpp>
std::span<const unsigned char> rasterlab::embedded::${NAME}() {
static const unsigned char bytes[] = {\n${bytes}};\nreturn bytes;\n}\n")
  return()
endif()

function(rasterlab_embed target name file)
  set(folder ${PROJECT_BINARY_DIR}/generated/embedded)
  file(CONFIGURE OUTPUT ${folder}/${name}.hpp CONTENT "#pragma once\n#include <span>
namespace rasterlab::embedded {\nstd::span<const unsigned char> ${name}();\n}\n")
  add_custom_command(OUTPUT ${folder}/${name}.cpp
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DFILE=${file} -DOUTPUT=${folder}/${name}.cpp
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${file} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    COMMENT "Embedding ${name}" VERBATIM)
  target_sources(${target} PRIVATE ${folder}/${name}.cpp)
  target_include_directories(${target} PUBLIC ${PROJECT_BINARY_DIR}/generated)
endfunction()
