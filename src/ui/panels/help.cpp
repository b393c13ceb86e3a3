#include "ui/panels/help.hpp"

#include "ui/kit/widgets.hpp"

#include <array>
#include <vector>

namespace rasterlab::ui {
namespace {

struct Group {
    const char* title;
    std::vector<std::pair<const char*, const char*>> keys;
};

const std::array<std::vector<Group>, 2> columns{{
    {{"On the canvas",
      {{"Wheel, + −", "Zoom"},
       {"Drag", "Pan, or move a handle"},
       {"Shift + drag", "Keep a circle; turn by 15°"},
       {"F", "Fit the shape"},
       {"G, C", "Grid, true curve"}}},
     {"Sliders",
      {{"Tab", "Choose the next slider"},
       {"Arrows, [ ]", "Nudge it; with Shift, by ten"},
       {"Enter", "Type its value"},
       {"Q", "Turn the ellipse a quarter"}}},
     {"Compare",
      {{"E, D", "Colour by error, by difference"},
       {"Hold R", "Flip to the reference method"},
       {"W", "Go to the worst pixel"},
       {"M, P", "Fault markers, error plot"}}}},
    {{"Step",
      {{"Space", "Play or pause"},
       {"Arrows", "One step; with Shift, ten"},
       {"Home, End", "To the start, to the end"},
       {"M, L", "Mirror images, follow the pixel"}}},
     {"Everywhere",
      {{"1, 2, 3, 4", "Compare, Step, Atlas, Check"},
       {"F12", "Save a screenshot"},
       {"Ctrl+O, Ctrl+S", "Open, save a scene"},
       {"Ctrl+Z, Ctrl+Y", "Undo, redo"},
       {"Ctrl+C", "Copy as command"},
       {"Ctrl+V", "In Check: paste an answer"},
       {"T", "Dark or light theme"},
       {"B, F11", "Hide the sidebar, fill the screen"},
       {"Ctrl + − 0", "Text size"},
       {"?, F1", "This list; Escape closes it"}}}},
}};

void draw_groups(const std::vector<Group>& groups) {
    for (const Group& group : groups) {
        heading(group.title);
        for (const auto& [keys, effect] : group.keys) {
            Area row = next_row(px(19));
            put_text(row.cut_left(px(122)), keys, colors().accent);
            put_text(row, effect, colors().text);
        }
    }
}

} // namespace

void help_dialog(const Input& input, bool asked) {
    const bool toggled =
        input.typed.find(U'?') != std::u32string::npos || input.pressed_anywhere(GLFW_KEY_F1);
    const bool opening = asked || (toggled && !input.captured);
    if (opening)
        ImGui::OpenPopup("help");
    if (!begin_dialog("help", px(760)))
        return;
    Area title = next_row(px(28));
    if (const KeepingCursor keep;
        icon_button("close", title.cut_right(px(28)), Icon::close, "") || (toggled && !opening))
        ImGui::CloseCurrentPopup();
    put_text(title, "Keys and mouse", colors().text, fonts().large);
    if (ImGui::BeginTable("columns", ImGui::GetContentRegionAvail().x < px(660) ? 1 : 2,
                          ImGuiTableFlags_SizingStretchSame)) {
        for (const auto& groups : columns) {
            ImGui::TableNextColumn();
            draw_groups(groups);
        }
        ImGui::EndTable();
    }
    ImGui::EndPopup();
}

} // namespace rasterlab::ui
