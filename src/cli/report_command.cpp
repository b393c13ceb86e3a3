#include "base/files.hpp"
#include "cli/commands.hpp"
#include "cli/request.hpp"
#include "export/caption.hpp"
#include "export/report.hpp"

namespace rasterlab::cli {
namespace {

Status run(const Arguments& arguments, const Streams& streams) {
    Request request = read_request(arguments, Methods::one);
    if (arguments.has("--next"))
        request.scene.playback.show_p_next = true;
    const auto written =
        write_report(request.scene, to_path(arguments.required("--output", "report.html")),
                     arguments.value("--title").value_or(""));
    if (written.size() > 1)
        tell(streams, "the report's figure is in '" + path_text(written.back()) + "'");
    for (const std::string& warning : warnings_of(request.jobs.front()))
        tell(streams, warning);
    return Status::done;
}

} // namespace

Command report_command() {
    return {.name = "report",
            .summary = "Write a worked solution, with its arithmetic, tables and figure",
            .example = "rasterlab report ellipse --rx 8 --ry 5 --center 10,10 -o report.html",
            .takes_shape = true,
            .options = {method_option(Methods::one),
                        {"--output", "FILE",
                         "ending in .html, or in .md for Markdown with a figure beside it", "-o"},
                        {"--next", "", "show p after each step, not the p that chose its pixel"},
                        {"--title", "TEXT", "the report's heading"}},
            .run = run};
}

} // namespace rasterlab::cli
