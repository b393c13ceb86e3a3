#include "ui/documents.hpp"

#include "base/encoding.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "export/atlas_figure.hpp"
#include "export/report.hpp"
#include "scene/command_text.hpp"
#include "scene/scene_file.hpp"
#include "ui/panels/method_picker.hpp"
#include "ui/screenshot.hpp"

#include <fmt/core.h>

namespace rasterlab::ui {
namespace {

namespace fs = std::filesystem;

const std::vector<std::string> figure_endings{".png", ".svg", ".pdf"};

// Answers can be JSON too. A damaged scene should still be taken for one, and get its own message.
bool looks_like_scene(const fs::path& path) {
    std::error_code error;
    if (ending(path) != ".json" || fs::file_size(path, error) > max_scene_bytes)
        return false;
    const std::string text = decode_text(read_file(path, max_scene_bytes)).text;
    return text.find("\"version\"") != std::string::npos;
}

} // namespace

Documents::Documents(Workspace& ws, FileDialog& dialog, const std::optional<fs::path>& file)
    : ws_(ws), dialog_(dialog) {
    set_file(file);
}

void Documents::set_file(const std::optional<fs::path>& path) {
    file_ = path;
    ws_.window.set_title(path ? path_text(path->filename()) + " – Rasterlab" : "Rasterlab");
}

void Documents::show_unsaved(Scene scene) {
    ws_.show(std::move(scene));
    set_file(std::nullopt);
}

void Documents::open(const fs::path& path) {
    ws_.show(load_scene(path));
    set_file(path);
}

void Documents::save_as(const fs::path& path) {
    save_scene(path, ws_.scene);
    set_file(path);
    ws_.notices.tell("Saved " + path_text(path));
}

void Documents::ask_to_open() {
    dialog_.open({.title = "Open a scene",
                  .endings = {".json"},
                  .accept = [this](const fs::path& path) { open(path); }});
}

void Documents::save() {
    if (file_)
        ws_.notices.attempt([this, path = *file_] { save_as(path); });
    else
        ask_to_save();
}

void Documents::ask_to_save() {
    dialog_.open({"Save the scene",
                  {".json"},
                  file_ ? path_text(file_->stem()) : file_name_for(ws_.scene.shape),
                  [this](const fs::path& path) { save_as(path); }});
}

void Documents::take_dropped(const fs::path& path) {
    ws_.notices.attempt([&] {
        if (looks_like_scene(path))
            return open(path);
        ws_.scene.mode = Mode::check;
        ws_.scene.check.file = path_text(path);
    });
}

Scene Documents::exported_scene(bool active_pane_first) const {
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

void Documents::export_to(const fs::path& path, std::function<void()> write) {
    exports_.push_back(std::async(std::launch::async, [path, write = std::move(write)] {
        write();
        return path;
    }));
}

void Documents::poll() {
    std::erase_if(exports_, [this](std::future<fs::path>& task) {
        if (task.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            return false;
        ws_.notices.attempt([&] { ws_.notices.tell("Exported " + path_text(task.get())); });
        return true;
    });
    if (exports_.empty())
        return;
    ws_.out.status = "Exporting…";
    ws_.pacer.await_work();
}

// Each of these refuses an unknown ending at once, while the dialog is still open.

void Documents::ask_to_export_figure() {
    dialog_.open(
        {"Export the panes as a figure", figure_endings, file_name_for(ws_.scene.shape),
         [this](const fs::path& path) {
             figure_format_of(path);
             export_to(path, [path, scene = exported_scene(false)] { write_figure(scene, path); });
         }});
}

void Documents::ask_to_export_atlas(const std::shared_ptr<const Atlas>& atlas) {
    dialog_.open({"Export the atlas as a figure", figure_endings,
                  fmt::format("atlas-{}", atlas->method().name),
                  [this, weak = std::weak_ptr(atlas)](const fs::path& path) {
                      figure_format_of(path);
                      if (const auto kept = weak.lock())
                          export_to(path, [path, kept, coloring = ws_.scene.atlas.coloring] {
                              write_atlas_figure(std::array{kept.get()}, coloring, path);
                          });
                  }});
}

void Documents::ask_to_export_table(bool symmetric) {
    const auto endings = texts_of(table_formats, &TableFormatName::ending);
    dialog_.open({symmetric ? "Export the symmetric points" : "Export the decision table", endings,
                  file_name_for(ws_.scene.shape) + (symmetric ? "-points" : "-table"),
                  [this, symmetric](const fs::path& path) {
                      table_format_of(path);
                      const TableKind kind = symmetric
                                                 ? TableKind::symmetric
                                                 : decisions_kind(ws_.scene.playback.show_p_next);
                      export_to(path, [path, kind, job = first_job(exported_scene(true))] {
                          write_table_file(job, kind, path);
                      });
                  }});
}

void Documents::ask_to_export_report() {
    dialog_.open(
        {"Export a worked solution",
         {".html", ".md"},
         file_name_for(ws_.scene.shape) + "-report",
         [this](const fs::path& path) {
             report_format_of(path);
             export_to(path, [path, scene = exported_scene(true)] { write_report(scene, path); });
         }});
}

void Documents::copy_table(TableFormat format) {
    ws_.notices.attempt([&] {
        const Job job = first_job(exported_scene(true));
        const Trace trace = record_for_table(job);
        ws_.window.set_clipboard(table_text(
            StepTable(job, trace, decisions_kind(ws_.scene.playback.show_p_next)), format));
        ws_.notices.tell(fmt::format("Copied the table of {}", job.method->title));
    });
}

void Documents::copy_pixels(PixelFormat format) {
    ws_.notices.attempt([&] {
        const Job job = first_job(exported_scene(true));
        ws_.window.set_clipboard(pixels_text(ws_.scene.shape, job, format));
        ws_.notices.tell(fmt::format("Copied the pixels of {}", job.method->title));
    });
}

void Documents::copy_command() {
    const std::string command = command_text(ws_.scene);
    ws_.window.set_clipboard(command);
    ws_.notices.tell("Copied: " + command);
}

} // namespace rasterlab::ui
