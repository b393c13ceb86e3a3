#include "ui/app.hpp"

#include "base/files.hpp"
#include "ui/panels/strips.hpp"
#include "ui/panels/top_bar.hpp"
#include "ui/screenshot.hpp"

namespace rasterlab::ui {
namespace {

constexpr double idle_check_seconds = 0.4; // for a changed answer file, and for saving the state

std::optional<glm::ivec2> size_of(const Launch& launch) {
    return launch.size ? std::optional(glm::ivec2{(*launch.size)[0], (*launch.size)[1]})
                       : std::nullopt;
}

// One ImGui window covers ours. It has no background, since filling costs much in software OpenGL.
void begin_root_window() {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(Area::at({}, ImGui::GetIO().DisplaySize).size());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("Rasterlab", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(2);
}

} // namespace

App::App(const Launch& launch)
    : window_("Rasterlab", size_of(launch)), density_(launch.density),
      memory_(launch.memory, ws_.notices), history_(launch.scene.value_or(memory_.scene())),
      documents_(ws_, dialog_, launch.scene_file) {
    ws_.scene = launch.scene.value_or(memory_.scene());
    ws_.settings = {launch.theme.value_or(memory_.settings().theme),
                    launch.text_scale.value_or(memory_.settings().text_scale)};
}

ModeView& App::view() {
    const std::array<ModeView*, 4> views{&compare_, &step_, &atlas_, &check_};
    return *views.at(static_cast<std::size_t>(ws_.scene.mode));
}

void App::run() {
    while (!window_.closing())
        turn(idle_check_seconds);
    memory_.keep(ws_.scene, ws_.settings);
}

bool App::turn(double patience) {
    const bool hidden = window_.minimised() || window_.size().x == 0 || window_.size().y == 0;
    const double due = window_.events.empty() ? ws_.pacer.seconds_to_wait() : 0;
    window_.gather_events(hidden ? patience : std::min(patience, due));
    if (!hidden &&
        (!window_.events.empty() || ws_.pacer.seconds_to_wait() == 0 || view().has_news())) {
        frame();
        return true;
    }
    if (seconds_now() - drawn_at_ > 1)
        remember();
    return false;
}

// Saving waits for the disk, so it is done in a pause and never in a frame.
void App::remember() {
    const std::size_t notices = ws_.notices.shown().size();
    memory_.keep(ws_.scene, ws_.settings);
    if (ws_.notices.shown().size() != notices)
        ws_.pacer.changed();
}

void App::settle() {
    do
        turn(idle_check_seconds);
    while ((!ws_.pacer.settled() || !window_.events.empty()) && !window_.closing());
}

void App::frame() {
    const bool screenshot = draw(true);
    window_.present();
    drawn_at_ = seconds_now();
    if (!screenshot)
        return;
    ws_.notices.attempt([&] {
        ws_.notices.tell("Saved " + path_text(save_screenshot(picture(), ws_.scene.shape)));
    });
    ws_.pacer.changed();
}

gl::Image App::picture() {
    auto waiting = std::exchange(window_.events, {}); // they belong to later frames
    draw(false);
    window_.events = std::move(waiting);
    return window_.read_back_buffer();
}

// True when a screenshot is asked for.
bool App::draw(bool with_notices) {
    ws_.pacer.begin_frame();
    if (!window_.events.empty())
        ws_.pacer.changed();
    ws_.density = static_cast<float>(density_.value_or(window_.content_scale()));
    ws_.out = {};
    host_.begin_frame(ws_.settings.theme,
                      ws_.density * static_cast<float>(ws_.settings.text_scale));
    allow_tips(with_notices);

    begin_root_window();
    const bool screenshot = lay_out();
    dialog_.draw();
    ImGui::End();
    if (with_notices)
        ws_.notices.draw(ws_.pacer);
    if (!ImGui::IsAnyMouseDown() && !ImGui::GetIO().WantTextInput)
        history_.note(ws_.scene);

    renderer_.draw(window_.size(), to_vec(colors().panel), ws_.out.quads);
    ImGuiHost::render();
    return screenshot;
}

bool App::lay_out() {
    Area area = Area::at({}, ImGui::GetIO().DisplaySize);
    if (ws_.input.dropped_file)
        documents_.take_dropped(to_path(*ws_.input.dropped_file));
    const bool screenshot =
        top_bar(ws_, area.cut_top(px(44)), documents_, exports_, history_, atlas_.atlas());
    if (std::exchange(shown_mode_, ws_.scene.mode) != ws_.scene.mode)
        ws_.wants_fit = true;

    const Area status = area.cut_bottom(px(28));
    // A hidden sidebar still runs, off the window, since it takes the keys of its controls.
    Area side = ws_.shows_sidebar() ? area.cut_left(std::min(px(280), area.width() * 0.45F))
                                    : Area{-px(300), area.y0, -px(20), area.y1};
    draw_rule({side.x1 - 1, side.y0, side.x1, side.y1});
    side.cut_right(px(2));
    ModeView& shown = view();
    ws_.sliders.begin_frame(ws_.scene.mode != Mode::step);
    {
        const Region region("sidebar", side, ImGuiWindowFlags_AlwaysUseWindowPadding);
        shown.sidebar(ws_);
    }
    area = area.inset(px(8), 0);
    note_strips(ws_, area);
    note_dialog(ws_);
    if (const Rect box = bounds_of(ws_.geometry()); ws_.wants_fit)
        ws_.picture_aspect = std::clamp(
            static_cast<float>(box.width()) / static_cast<float>(box.height()), 1.0F, 3.0F);
    shown.content(ws_, area);
    exports_.poll();
    status_bar(ws_.out, status);
    return screenshot;
}

} // namespace rasterlab::ui
