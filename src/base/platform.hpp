// All that differs between operating systems. Nothing outside platform.cpp calls one directly.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace rasterlab::platform {

// Readies the process, and gives its arguments after the program's name, in UTF-8.
std::vector<std::string> start(int argc, char** argv);

// Where Rasterlab keeps its settings. The folder may not exist yet.
std::optional<std::filesystem::path> configuration_folder();

// The user's pictures folder, if they have one.
std::optional<std::filesystem::path> pictures_folder();

bool is_writable(const std::filesystem::path& path);
bool errors_go_to_terminal();

// Writes the bytes and waits until they are on the disk. With `must_be_new`, an existing file is
// an error, and a file that could not be written whole is removed.
std::error_code write_through(const std::filesystem::path& path, std::string_view bytes,
                              bool must_be_new);

// Lets the window's thread go first when the processors are busy.
void lower_thread_priority();

} // namespace rasterlab::platform
