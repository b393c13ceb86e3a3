// The texts of --help.
#pragma once

#include "cli/command.hpp"

namespace rasterlab::cli {

std::string program_help(const std::vector<Command>& commands);
std::string command_help(const Command& command);

// " (did you mean NAME?)" if `word` is a slip of the finger away from one of `names`; else empty.
std::string suggestion(std::string_view word, const std::vector<std::string>& names);

} // namespace rasterlab::cli
