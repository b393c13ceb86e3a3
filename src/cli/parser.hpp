// Sorts the words of a command line into a subcommand's options.
#pragma once

#include "cli/command.hpp"

namespace rasterlab::cli {

// `words` follow the subcommand's name. Throws an Error for one that it does not take.
Arguments parse_arguments(const Command& command, std::vector<std::string> words);

} // namespace rasterlab::cli
