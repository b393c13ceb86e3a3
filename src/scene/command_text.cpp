#include "scene/command_text.hpp"

#include "base/text.hpp"

#include <fmt/core.h>

namespace rasterlab {
namespace {

using Words = std::vector<std::string>;

void add(Words& words, const Words& more) { words.insert(words.end(), more.begin(), more.end()); }

// fmt gives the fewest digits that read back as the same number.
template <class Value> std::string text_of(Value value) { return fmt::format("{}", value); }
template <class P> std::string pair_text(P point) { return fmt::format("{},{}", point.x, point.y); }

Words shape_words(const Shape& shape) {
    Words words{std::string(name_of(shape.kind))};
    const bool ellipse = shape.kind == ShapeKind::ellipse;
    if (shape.kind == ShapeKind::line) {
        add(words, {"--from", pair_text(shape.line.from), "--to", pair_text(shape.line.to)});
    } else if (ellipse && shape.form == EllipseForm::foci) {
        add(words, {"--foci", pair_text(shape.focus1) + "," + pair_text(shape.focus2), "--through",
                    pair_text(shape.through)});
    } else if (ellipse && shape.form == EllipseForm::box) {
        add(words, {"--size", fmt::format("{}x{}", shape.box.width, shape.box.height)});
        if (shape.box.corner != Point{})
            add(words, {"--corner", pair_text(shape.box.corner)});
    } else {
        add(words, ellipse ? Words{"--rx", text_of(shape.rx), "--ry", text_of(shape.ry)}
                           : Words{"--r", text_of(shape.r)});
        if (shape.center != Point{})
            add(words, {"--center", pair_text(shape.center)});
        if (ellipse && shape.angle != 0)
            add(words, {"--angle", text_of(shape.angle)});
    }
    return words;
}

Words method_words(const Words& names, const Geometry& geometry, const Options& options) {
    std::vector<Options> used;
    Words usable;
    for (const std::string& name : names) {
        const Method* method = find_method(kind_of(geometry), name);
        if (method && !why_not(*method, geometry)) {
            usable.push_back(name);
            used.push_back(make_job(*method, geometry, options).options);
        }
    }
    if (usable.empty())
        return method_words({std::string(default_method(geometry).name)}, geometry, options);

    // A job has the options that its method lacks at their defaults.
    const auto in_use = [&](auto read) {
        return std::any_of(used.begin(), used.end(),
                           [&](const Options& job) { return read(job) != read(Options{}); });
    };
    Words words{"--method", joined(usable, ",")};
    if (in_use([](const Options& o) { return o.fill; }))
        add(words, {"--fill"});
    if (in_use([](const Options& o) { return o.thickness; }))
        add(words, {"--thickness", text_of(options.thickness)});
    if (in_use([](const Options& o) { return o.step; }))
        add(words, {"--step", text_of(options.step)});
    if (in_use([](const Options& o) { return o.workers; }))
        add(words, {"--workers", text_of(options.workers)});
    if (in_use([](const Options& o) { return o.number; }))
        add(words, {"--number", text_of(name_of(options.number))});
    if (in_use([](const Options& o) { return o.rules.tie; }))
        add(words, {"--tie", "straight"});
    if (in_use([](const Options& o) { return o.rules.rounding; }))
        add(words, {"--round", "down"});
    if (in_use([](const Options& o) { return o.rules.keep_direction; }))
        add(words, {"--keep-direction"});
    return words;
}

Words command_words(const Scene& scene) {
    if (scene.mode == Mode::atlas) {
        Words words{"atlas", "--max", text_of(scene.atlas.size)};
        add(words, method_words({scene.atlas.method}, Ellipse{},
                                {.step = scene.options.step, .number = scene.options.number}));
        return words;
    }
    const bool check = scene.mode == Mode::check;
    Words words{check ? "check" : "view"};
    add(words, shape_words(scene.shape));
    add(words, method_words(check ? Words{scene.check.method} : scene.shown_panes(),
                            geometry_of(scene.shape), scene.options));
    if (scene.mode == Mode::step)
        add(words, {"--mode", "step"});
    if (const std::string& file = scene.check.file; check)
        add(words, {"--answer", file.empty() ? "-" : file.starts_with('-') ? "./" + file : file});
    return words;
}

std::string shell_word(const std::string& word) {
    constexpr std::string_view plain =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:";
    if (!word.empty() && word.find_first_not_of(plain) == std::string::npos)
        return word;
    return "'" + replaced(word, "'", R"('\'')") + "'";
}

} // namespace

std::string command_text(const Scene& scene) {
    std::string text = "rasterlab";
    for (const std::string& word : command_words(scene))
        text += " " + shell_word(word);
    return text;
}

std::string shape_arguments(const Shape& shape) { return joined(shape_words(shape), " "); }

} // namespace rasterlab
