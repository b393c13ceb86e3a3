// The whole command line: finds the subcommand, runs it, and turns every failure into a message.
#pragma once

#include "cli/command.hpp"

namespace rasterlab::cli {

// `words` follow the program's name. With none, or with a scene file alone, it runs `view`.
Status run_program(const std::vector<Command>& commands, std::vector<std::string> words,
                   const Streams& streams);

} // namespace rasterlab::cli
