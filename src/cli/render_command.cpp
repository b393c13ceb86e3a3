#include "base/error.hpp"
#include "base/files.hpp"
#include "base/number_text.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/request.hpp"
#include "export/caption.hpp"
#include "export/figures/figure.hpp"

#include <fmt/core.h>

namespace rasterlab::cli {
namespace {

struct Layer {
    std::string_view name;
    bool Display::*shown;
};

constexpr std::array<Layer, 7> layers{{{"grid", &Display::grid},
                                       {"curve", &Display::curve},
                                       {"gaps", &Display::gaps},
                                       {"faults", &Display::faults},
                                       {"foci", &Display::foci},
                                       {"runs", &Display::runs},
                                       {"cost", &Display::cost}}};

void switch_layers(const Arguments& arguments, std::string_view option, bool on, Display& display) {
    for (const std::string& name : split(joined(arguments.values(option), ","), ',')) {
        const auto layer = std::find_if(layers.begin(), layers.end(), [&](const Layer& known) {
            return known.name == lowercase(trimmed(name));
        });
        if (layer != layers.end())
            display.*layer->shown = on;
        else if (arguments.has(option))
            throw Error(fmt::format("{}: '{}' is not allowed; give {}", option, name,
                                    listed(texts_of(layers, &Layer::name), "or")));
    }
}

void read_coloring(const Arguments& arguments, Scene& scene) {
    if (const auto name = arguments.value("--reference")) {
        try {
            const Method& method = method_named(scene.shape.kind, *name);
            scene.display.reference = make_job(method, geometry_of(scene.shape)).method->name;
        } catch (const Error& error) {
            throw Error(fmt::format("--reference: {}", error.what()));
        }
        scene.display.coloring = Coloring::difference;
    }
    if (!arguments.has("--color"))
        return;
    const std::string color =
        arguments.word("--color", {"method", "error", "difference", "regions"});
    if (arguments.has("--reference") && color != "difference")
        throw Error("--reference goes with --color difference, not with --color " + color);
    scene.display.coloring = color == "error"        ? Coloring::error
                             : color == "difference" ? Coloring::difference
                                                     : Coloring::method;
    const std::vector<std::string> panes = scene.shown_panes();
    scene.mode = color == "regions" ? Mode::step : Mode::compare;
    scene.shown_panes() = panes;
}

Status run(const Arguments& arguments, const Streams& streams) {
    Request request = read_request(arguments, Methods::panes);
    const std::filesystem::path path = to_path(arguments.required("--output", "figure.png"));
    read_coloring(arguments, request.scene);
    switch_layers(arguments, "--show", true, request.scene.display);
    switch_layers(arguments, "--hide", false, request.scene.display);

    FigureStyle style{.theme = arguments.word("--theme", {"light", "dark"}) == "dark"
                                   ? Theme::dark
                                   : Theme::light,
                      .title = arguments.value("--title").value_or("")};
    if (const auto scale = arguments.value("--scale"))
        style.scale = parse_real("--scale", *scale, min_figure_scale, max_figure_scale);
    write_figure(request.scene, path, style);
    for (const Job& job : request.jobs)
        for (const std::string& warning : warnings_of(job))
            tell(streams, fmt::format("{}: {}", job.method->name, warning));
    return Status::done;
}

} // namespace

Command render_command() {
    return {.name = "render",
            .summary = "Draw methods side by side as a figure: PNG, SVG or PDF",
            .example =
                "rasterlab render ellipse --rx 8 --ry 6 --method midpoint,polynomial -o figure.png",
            .takes_shape = true,
            .options = {method_option(Methods::panes),
                        {"--output", "FILE", "ending in .png, .svg or .pdf", "-o"},
                        {"--scale", "S", "a PNG's pixels to a point, 0.1 to 100; default 2"},
                        {"--theme", "THEME", "light (the default) or dark"},
                        {"--title", "TEXT", "a heading above the figure"},
                        {"--color", "BY", "method (the default), error, difference or regions",
                         "--colour"},
                        {"--reference", "M", "colour by the difference from this method"},
                        {"--show", "A,B,...", "add faults, foci, runs or cost", "", true},
                        {"--hide", "A,B,...", "leave out grid, curve or gaps", "", true}},
            .run = run};
}

} // namespace rasterlab::cli
