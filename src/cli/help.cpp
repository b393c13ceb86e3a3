#include "cli/help.hpp"

#include "cli/shape_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace rasterlab::cli {
namespace {

constexpr std::string_view shape_forms = R"(
SHAPE is one of:
  ellipse --rx 8 --ry 6 [--center 10,10] [--angle DEGREES]
  ellipse --size 16x9 [--corner X,Y]
  ellipse --foci X1,Y1,X2,Y2 --through X,Y
  circle  --r 10 [--center X,Y]
  line    --from 20,10 --to 30,18
  --scene SCENE.json
)";

std::string option_lines(std::string_view heading, const std::vector<Option>& options) {
    std::string text = fmt::format("\n{}:\n", heading);
    for (const Option& option : options) {
        const bool is_short = option.alias.size() == 2;
        const std::string usage =
            fmt::format("{}{} {}", is_short ? option.alias + ", " : "", option.name, option.value);
        text += fmt::format("  {:<22} {}\n", usage, option.help);
    }
    return text;
}

// How many letters have to be added, dropped or changed.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t k = 1; k <= b.size(); ++k) {
            const std::size_t changed = diagonal + (letter == b[k - 1] ? 0 : 1);
            diagonal = std::exchange(row[k], std::min({changed, row[k] + 1, row[k - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::string program_help(const std::vector<Command>& commands) {
    std::string text = "Rasterlab shows how lines, circles and ellipses become pixels.\n\n"
                       "Usage: rasterlab [SCENE.json]    open the window\n"
                       "       rasterlab SUBCOMMAND [SHAPE] [OPTIONS]\n"
                       "       rasterlab SUBCOMMAND --help\n"
                       "       rasterlab --version\n\nSubcommands:\n";
    for (const Command& command : commands)
        text += fmt::format("  {:<9}{}\n", command.name, command.summary);
    text.append(shape_forms).append("\nExamples:\n");
    for (const Command& command : commands)
        text += fmt::format("  {}\n", command.example);
    return text + "\nExit status: 0 done, 1 check found a difference, 2 bad input or a failure.\n";
}

std::string command_help(const Command& command) {
    std::string text = fmt::format("{}.\n\nUsage: rasterlab {}{} [OPTIONS]\n", command.summary,
                                   command.name, command.takes_shape ? " SHAPE" : "");
    text += option_lines("Options", command.options);
    if (command.takes_shape) {
        text += shape_forms;
        text += option_lines("The shape", shape_options());
        text += option_lines("How it is drawn, where the method has the option", drawing_options());
    }
    return text + fmt::format("\nExample:\n  {}\n", command.example);
}

std::string suggestion(std::string_view word, const std::vector<std::string>& names) {
    std::size_t least = word.size() > 5 ? 3 : 2;
    std::string text;
    for (const std::string& name : names) {
        if (const std::size_t distance = edit_distance(word, name); distance < least) {
            least = distance;
            text = fmt::format(" (did you mean {}?)", name);
        }
    }
    return text;
}

} // namespace rasterlab::cli
