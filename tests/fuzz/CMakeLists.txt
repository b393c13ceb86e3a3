# scripts/fuzz builds this with Clang, and with every layer instrumented.
add_executable(answer_fuzz answer_fuzz.cpp)
target_link_libraries(answer_fuzz PRIVATE rasterlab_check)
target_link_options(answer_fuzz PRIVATE -fsanitize=fuzzer)
