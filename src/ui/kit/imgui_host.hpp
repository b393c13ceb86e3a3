// Runs Dear ImGui in a window. All calls that differ between ImGui's versions are in
// imgui_host.cpp.
#pragma once

#include "gl/window.hpp"
#include "scene/color.hpp"
#include "ui/kit/input.hpp"

#include <imgui.h>

#include <array>

namespace rasterlab::ui {

class ImGuiHost {
public:
    explicit ImGuiHost(gl::Window& window);
    ~ImGuiHost();
    ImGuiHost(const ImGuiHost&) = delete;
    ImGuiHost& operator=(const ImGuiHost&) = delete;

    // Takes the window's events up to the first press or release. The rest wait for later frames,
    // so that no click or key is lost or reordered, however slow the frames are.
    void begin_frame(Theme theme, float scale);
    const Input& input() const { return input_; }
    static void render();

private:
    // Each says whether the frame can take more events.
    bool take(const gl::MouseMoved& event);
    bool take(const gl::MouseLeft& event);
    bool take(const gl::MouseButton& event);
    bool take(const gl::Wheel& event);
    bool take(const gl::KeyChanged& event);
    bool take(const gl::Typed& event);
    bool take(const gl::FileDropped& event);
    bool take(const gl::Exposed& event);
    void pass_state_on();

    gl::Window& window_;
    Input input_;
    float scale_ = 0;
    ImVec2 mouse_{-FLT_MAX, -FLT_MAX};
    ImVec2 wheel_;
    std::array<bool, 3> buttons_{};
};

} // namespace rasterlab::ui
