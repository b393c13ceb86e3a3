#include "ui/launch.hpp"

#include "base/files.hpp"
#include "base/number_text.hpp"
#include "ui/app.hpp"
#include "ui/screenshot.hpp"

namespace rasterlab::ui {

void run_window(const Launch& launch) {
    try {
        App app(launch);
        if (launch.screenshot) {
            app.settle();
            // Wherever the pointer happens to be is no part of a script's picture.
            app.workspace().window.events.emplace_back(gl::MouseLeft{});
            app.settle();
            write_file(*launch.screenshot, png_of(app.picture()));
        } else {
            app.run();
        }
        if (const int errors = app.workspace().window.error_count(); errors > 0)
            throw Error("OpenGL reported an error in " + counted(errors, "frame"));
    } catch (const gl::Unavailable& unavailable) {
        throw Error(std::string("cannot open the window: ") + unavailable.what() +
                    ".\nThese commands work without one: pixels, compare, table, render, report, "
                    "atlas, check and methods.");
    }
}

} // namespace rasterlab::ui
