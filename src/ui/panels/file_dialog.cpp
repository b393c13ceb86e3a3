#include "ui/panels/file_dialog.hpp"

#include "base/files.hpp"
#include "base/text.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/core.h>

#include <utility>

namespace rasterlab::ui {

namespace fs = std::filesystem;

void FileDialog::open(Request request) {
    request_ = std::move(request);
    opening_ = true;
    name_ = saving() ? request_->name_to_save + request_->endings.front() : "";
    std::error_code ignored;
    enter(folder_.empty() ? fs::current_path(ignored) : folder_);
}

void FileDialog::enter(const fs::path& folder) {
    std::error_code error;
    folder_ = fs::weakly_canonical(folder, error);
    entries_.clear();
    const auto& endings = request_->endings;
    for (fs::directory_iterator entry(folder_, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        std::error_code ignored;
        const Entry found{path_text(entry->path().filename()), entry->is_directory(ignored)};
        const bool wanted = found.is_folder || endings.empty() ||
                            std::count(endings.begin(), endings.end(), ending(entry->path())) > 0;
        if (wanted && !found.name.starts_with('.'))
            entries_.push_back(found);
    }
    std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
        return std::pair(!a.is_folder, lowercase(a.name)) <
               std::pair(!b.is_folder, lowercase(b.name));
    });
    entries_.insert(entries_.begin(), {"..", true});
    problem_ = error ? fmt::format("This folder cannot be listed: {}", error.message()) : "";
    to_replace_.clear();
    wants_focus_ = true;
}

// True when a file is double-clicked.
bool FileDialog::draw_entries() {
    const Area box = next_row(std::clamp(ImGui::GetIO().DisplaySize.y - px(330), px(40), px(300)));
    const KeepingCursor keep;
    ImGui::GetWindowDrawList()->AddRect(box.low(), box.high(), packed(colors().border), px(5));
    const Region region("entries", box.inset(px(6), px(4)));
    std::optional<Entry> clicked;
    ImGuiListClipper clipper;
    for (clipper.Begin(static_cast<int>(entries_.size())); clipper.Step();) {
        for (int k = clipper.DisplayStart; k < clipper.DisplayEnd; ++k) {
            const Entry& entry = entries_[static_cast<std::size_t>(k)];
            ImGui::PushID(k);
            if (ImGui::Selectable("##entry", entry.name == name_,
                                  ImGuiSelectableFlags_DontClosePopups |
                                      ImGuiSelectableFlags_AllowDoubleClick))
                clicked = entry;
            ImGui::PopID();
            put_text(Area::of_last_item().inset(px(6), 0),
                     entry.name + (entry.is_folder ? "/" : ""),
                     entry.is_folder ? colors().accent : colors().text);
        }
    }
    if (clicked && !clicked->is_folder) {
        name_ = clicked->name;
        return ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    }
    if (clicked &&
        !ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) // its first click has entered
        enter(folder_ / to_path(clicked->name));
    return false;
}

void FileDialog::draw_endings() {
    Area row = named_row("Format");
    const KeepingCursor keep;

    for (const std::string& offered : request_->endings) {
        if (text_button(row.cut_left(px(64)), offered.c_str(), "",
                        ending(to_path(name_)) == offered))
            name_ = path_text(to_path(name_).replace_extension(offered));
    }
}

bool FileDialog::try_to_accept() {
    std::error_code ignored;
    fs::path path = folder_ / to_path(trimmed(name_));
    wants_focus_ = true;
    if (fs::is_directory(path, ignored)) {
        name_ = saving() ? request_->name_to_save + request_->endings.front() : "";
        enter(path);
        return false;
    }
    if (saving() && !path.has_extension())
        path += request_->endings.front();
    if (saving() && fs::exists(path, ignored) && path != to_replace_) {
        to_replace_ = path;
        problem_ = fmt::format("'{}' exists already. Replace it?", path_text(path.filename()));
        return false;
    }
    try {
        request_->accept(path);
        return true;
    } catch (const Error& error) {
        problem_ = capitalised(error.what());
        return false;
    }
}

void FileDialog::draw() {
    if (std::exchange(opening_, false))
        ImGui::OpenPopup("file dialog");
    if (!begin_dialog("file dialog", px(600)))
        return;
    label(request_->title, colors().text, fonts().large);
    paragraph(path_text(folder_), colors().muted);
    bool chosen = draw_entries();
    if (std::exchange(wants_focus_, false))
        ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(-1);
    chosen = text_field("##name", "A name, or a whole path", name_) || chosen;
    if (ImGui::IsItemEdited() && !chosen) {
        problem_.clear();
        to_replace_.clear();
    }
    if (saving() && request_->endings.size() > 1)
        draw_endings();
    if (request_->more_controls)
        request_->more_controls();
    if (!problem_.empty())
        paragraph(problem_, colors().bad);

    Area buttons = next_row(px(30));
    chosen = text_button(buttons.cut_right(px(96)), !saving()             ? "Open"
                                                    : to_replace_.empty() ? "Save"
                                                                          : "Replace") ||
             chosen;
    buttons.cut_right(px(8));
    if (text_button(buttons.cut_right(px(96)), "Cancel", "", false) || (chosen && try_to_accept()))
        ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

} // namespace rasterlab::ui
