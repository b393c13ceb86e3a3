// What the Export menu writes to files, or copies to the clipboard.
#pragma once

#include "analysis/atlas.hpp"
#include "export/figures/figure.hpp"
#include "export/pixel_listing.hpp"
#include "export/tables/table_export.hpp"
#include "ui/panels/file_dialog.hpp"
#include "ui/workspace.hpp"

#include <future>

namespace rasterlab::ui {

// Files are written on other threads. The destructor waits for them, so closing the window loses
// none.
class Exports {
public:
    Exports(Workspace& ws, FileDialog& dialog) : ws_(ws), dialog_(dialog) {}

    // Each of these refuses an unknown ending at once, while the dialog is still open.
    void ask_for_figure();
    void ask_for_atlas(const std::shared_ptr<const Atlas>& atlas);
    void ask_for_table(bool symmetric);
    void ask_for_report();

    void copy_table(TableFormat format);
    void copy_pixels(PixelFormat format);
    void copy_command();

    // Reports an export that has ended.
    void poll();

private:
    void export_to(const std::filesystem::path& path, std::function<void()> write);
    std::function<void()> style_controls(bool with_theme);
    Scene exported_scene(bool active_pane_first) const;

    Workspace& ws_;
    FileDialog& dialog_;
    FigureStyle style_; // its title serves tables and reports too
    std::vector<std::future<std::filesystem::path>> running_;
};

} // namespace rasterlab::ui
