#include "cli/commands.hpp"

namespace rasterlab::cli {

std::vector<Command> commands_without_window() {
    std::vector<Command> commands;
    commands.push_back(pixels_command());
    commands.push_back(compare_command());
    commands.push_back(table_command());
    commands.push_back(render_command());
    commands.push_back(report_command());
    commands.push_back(atlas_command());
    commands.push_back(check_command());
    commands.push_back(methods_command());
    return commands;
}

} // namespace rasterlab::cli
