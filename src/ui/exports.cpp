#include "ui/exports.hpp"

#include "base/files.hpp"
#include "base/text.hpp"
#include "export/figures/atlas_figure.hpp"
#include "export/report.hpp"
#include "scene/command_text.hpp"
#include "ui/screenshot.hpp"

#include <fmt/core.h>

namespace rasterlab::ui {
namespace {

namespace fs = std::filesystem;

const std::vector<std::string> figure_endings{".png", ".svg", ".pdf"};

} // namespace

Scene Exports::exported_scene(bool active_pane_first) const {
    Scene scene = ws_.scene;
    auto& panes = scene.shown_panes();
    if (scene.mode == Mode::check)
        panes = {std::string(checked_method(scene).name)};
    if (active_pane_first && scene.mode == Mode::step && ws_.active_pane < panes.size())
        std::swap(panes.front(), panes[ws_.active_pane]);
    // A pane that only says why it cannot draw has nothing to export.
    const Geometry geometry = geometry_of(scene.shape);
    std::erase_if(panes, [&](const std::string& name) {
        return why_not(method_named(scene.shape.kind, name), geometry).has_value();
    });
    if (panes.empty())
        panes.emplace_back(default_method(geometry).name);
    return scene;
}

std::function<void()> Exports::style_controls(bool with_theme) {
    return [this, with_theme] {
        const Area title = named_row("Title");
        ImGui::SetCursorScreenPos(title.low());
        ImGui::SetNextItemWidth(title.size().x);
        text_field("##title", "Optional", style_.title);
        if (with_theme)
            choose("theme", named_row("Theme").cut_left(px(192)), style_.theme, {"Dark", "Light"});
    };
}

void Exports::export_to(const fs::path& path, std::function<void()> write) {
    running_.push_back(std::async(std::launch::async, [path, write = std::move(write)] {
        write();
        return path;
    }));
}

void Exports::poll() {
    std::erase_if(running_, [this](std::future<fs::path>& task) {
        if (task.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            return false;
        ws_.notices.attempt([&] { ws_.notices.tell("Exported " + path_text(task.get())); });
        return true;
    });
    if (running_.empty())
        return;
    ws_.out.status = "Exporting…";
    ws_.pacer.await_work();
}

void Exports::ask_for_figure() {
    dialog_.open({"Export the panes as a figure", figure_endings, file_name_for(ws_.scene.shape),
                  [this](const fs::path& path) {
                      figure_format_of(path);
                      export_to(path, [path, scene = exported_scene(false), style = style_] {
                          write_figure(scene, path, style);
                      });
                  },
                  style_controls(true)});
}

void Exports::ask_for_atlas(const std::shared_ptr<const Atlas>& atlas) {
    dialog_.open(
        {"Export the atlas as a figure", figure_endings,
         fmt::format("atlas-{}", atlas->method().name),
         [this, weak = std::weak_ptr(atlas)](const fs::path& path) {
             figure_format_of(path);
             if (const auto kept = weak.lock())
                 export_to(path, [path, kept, coloring = ws_.scene.atlas.coloring, style = style_] {
                     write_atlas_figure(std::array{kept.get()}, coloring, path, style);
                 });
         },
         style_controls(true)});
}

void Exports::ask_for_table(bool symmetric) {
    const auto endings = texts_of(table_formats, &TableFormatName::ending);
    dialog_.open(
        {symmetric ? "Export the symmetric points" : "Export the decision table", endings,
         file_name_for(ws_.scene.shape) + (symmetric ? "-points" : "-table"),
         [this, symmetric](const fs::path& path) {
             table_format_of(path);
             const TableKind kind =
                 symmetric ? TableKind::symmetric : decisions_kind(ws_.scene.playback.show_p_next);
             export_to(path, [path, kind, job = first_job(exported_scene(true)),
                              title = style_.title] { write_table_file(job, kind, path, title); });
         },
         style_controls(false)});
}

void Exports::ask_for_report() {
    dialog_.open({"Export a worked solution",
                  {".html", ".md"},
                  file_name_for(ws_.scene.shape) + "-report",
                  [this](const fs::path& path) {
                      report_format_of(path);
                      export_to(path, [path, scene = exported_scene(true), title = style_.title] {
                          write_report(scene, path, title);
                      });
                  },
                  style_controls(false)});
}

void Exports::copy_table(TableFormat format) {
    ws_.notices.attempt([&] {
        const Job job = first_job(exported_scene(true));
        const Trace trace = record_for_table(job);
        ws_.window.set_clipboard(table_text(
            StepTable(job, trace, decisions_kind(ws_.scene.playback.show_p_next)), format));
        ws_.notices.tell(fmt::format("Copied the table of {}", job.method->title));
    });
}

void Exports::copy_pixels(PixelFormat format) {
    ws_.notices.attempt([&] {
        const Job job = first_job(exported_scene(true));
        ws_.window.set_clipboard(pixels_text(ws_.scene.shape, job, format));
        ws_.notices.tell(fmt::format("Copied the pixels of {}", job.method->title));
    });
}

void Exports::copy_command() {
    const std::string command = command_text(ws_.scene);
    ws_.window.set_clipboard(command);
    ws_.notices.tell("Copied: " + command);
}

} // namespace rasterlab::ui
