#include "cli/commands.hpp"

namespace rasterlab::cli {

std::vector<Command> commands_without_window() {
    return {pixels_command(), compare_command(), table_command(), render_command(),
            report_command(), atlas_command(),   check_command(), methods_command()};
}

} // namespace rasterlab::cli
