// Opening, saving and exporting: all that the File and Export menus do with files.
#pragma once

#include "analysis/atlas.hpp"
#include "export/pixel_listing.hpp"
#include "export/table_export.hpp"
#include "ui/panels/file_dialog.hpp"
#include "ui/workspace.hpp"

#include <future>

namespace rasterlab::ui {

class Documents {
public:
    // `file` is the one that the scene came from, if any.
    Documents(Workspace& ws, FileDialog& dialog, const std::optional<std::filesystem::path>& file);
    ~Documents() = default; // waits for an export, so that closing the window does not lose it
    Documents(const Documents&) = delete;
    Documents& operator=(const Documents&) = delete;

    // For a scene that does not come from the file that was opened, so Save must not go there.
    void show_unsaved(Scene scene);

    void ask_to_open();
    void save();
    void ask_to_save();

    // A scene is opened, and anything else is checked as an answer.
    void take_dropped(const std::filesystem::path& path);

    void ask_to_export_figure();
    void ask_to_export_atlas(const std::shared_ptr<const Atlas>& atlas);
    void ask_to_export_table(bool symmetric);
    void ask_to_export_report();
    void copy_table(TableFormat format);
    void copy_pixels(PixelFormat format);
    void copy_command();

    // Reports an export that has ended.
    void poll();

private:
    void open(const std::filesystem::path& path);
    void save_as(const std::filesystem::path& path);
    void set_file(const std::optional<std::filesystem::path>& path);
    void export_to(const std::filesystem::path& path, std::function<void()> write);
    Scene exported_scene(bool active_pane_first) const;

    Workspace& ws_;
    FileDialog& dialog_;
    std::optional<std::filesystem::path> file_;
    std::vector<std::future<std::filesystem::path>> exports_;
};

} // namespace rasterlab::ui
