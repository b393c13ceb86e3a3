// Asks for a file to open or to write. GLFW has no native dialog, and a toolkit for one would be
// the program's largest dependency.
#pragma once

#include "ui/kit/notices.hpp"

#include <filesystem>
#include <functional>
#include <optional>

namespace rasterlab::ui {

class FileDialog {
public:
    struct Request {
        std::string title;
        std::vector<std::string> endings{}; // those to list and to offer; none for all files
        std::string name_to_save{};         // with no ending; empty to open a file
        std::function<void(const std::filesystem::path&)> accept; // may throw an Error
        std::function<void()> more_controls{};
    };

    void open(Request request);
    void draw();

private:
    struct Entry {
        std::string name;
        bool is_folder = false;
    };

    bool saving() const { return !request_->name_to_save.empty(); }
    void enter(const std::filesystem::path& folder);
    bool draw_entries();
    void draw_endings();
    bool try_to_accept();

    std::optional<Request> request_;
    bool opening_ = false;
    bool wants_focus_ = false;
    std::filesystem::path folder_;
    std::vector<Entry> entries_;
    std::string name_;
    std::string problem_;
    std::filesystem::path to_replace_; // the user has been told that it exists
};

} // namespace rasterlab::ui
