#include "ui/kit/imgui_host.hpp"

#include "ui/kit/look.hpp"

#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

namespace rasterlab::ui {
namespace {

constexpr const char* glsl_version = "#version 330 core";

#if IMGUI_VERSION_NUM >= 18700
// The keys that text fields use.
constexpr std::pair<int, ImGuiKey> editing_keys[] = {{GLFW_KEY_TAB, ImGuiKey_Tab},
                                                     {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                                     {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                                     {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                                     {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                                     {GLFW_KEY_HOME, ImGuiKey_Home},
                                                     {GLFW_KEY_END, ImGuiKey_End},
                                                     {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                                     {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                                     {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                                     {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
                                                     {GLFW_KEY_A, ImGuiKey_A},
                                                     {GLFW_KEY_C, ImGuiKey_C},
                                                     {GLFW_KEY_V, ImGuiKey_V},
                                                     {GLFW_KEY_X, ImGuiKey_X},
                                                     {GLFW_KEY_Y, ImGuiKey_Y},
                                                     {GLFW_KEY_Z, ImGuiKey_Z}};
#endif

} // namespace

ImGuiHost::ImGuiHost(gl::Window& window) : window_(window) {
    IMGUI_CHECKVERSION();
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigInputTextCursorBlink = false; // blinking would need frames while idle
    io.ConfigMacOSXBehaviors = false;      // Cmd arrives as Ctrl already
#if IMGUI_VERSION_NUM >= 18700
    io.ConfigInputTrickleEventQueue = false; // begin_frame does that, for every version
#endif
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), false);
    ImGui_ImplOpenGL3_Init(glsl_version);
}

ImGuiHost::~ImGuiHost() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void ImGuiHost::begin_frame(Theme theme, float scale) {
    apply_theme(theme);
    if (scale != scale_) {
        scale_ = scale;
        apply_scale(scale);
        // A fresh back end takes the new fonts. Destroying only its objects breaks it in 1.86.
        ImGui_ImplOpenGL3_Shutdown();
        ImGui_ImplOpenGL3_Init(glsl_version);
    }
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();

    // Work in framebuffer pixels on every platform, so that a canvas can be exact.
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(window_.size().x), static_cast<float>(window_.size().y)};
    io.DisplayFramebufferScale = {1, 1};

    input_.presses.clear();
    input_.typed.clear();
    input_.dropped_file.reset();
    wheel_ = {};
    for (bool more = true; more && !window_.events.empty(); window_.events.pop_front())
        more =
            std::visit([this](const auto& event) { return take(event); }, window_.events.front());
    pass_state_on();

    ImGui::NewFrame();
    input_.captured = io.WantTextInput || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    // ImGui itself closes popups on Escape only when it also takes the arrow keys.
    if (input_.pressed_anywhere(GLFW_KEY_ESCAPE) &&
        ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
        ImGui::ClosePopupToLevel(0, true);
}

void ImGuiHost::render() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

bool ImGuiHost::take(const gl::MouseMoved& event) {
    mouse_ = {event.x, event.y};
    // ImGui has to see the pointer over an item before it can see a click on it.
    return window_.events.size() < 2 || !std::holds_alternative<gl::MouseButton>(window_.events[1]);
}

bool ImGuiHost::take(const gl::MouseLeft& /*event*/) {
    if (buttons_ == decltype(buttons_){})
        mouse_ = {-FLT_MAX, -FLT_MAX};
    return true;
}

bool ImGuiHost::take(const gl::MouseButton& event) {
    buttons_.at(static_cast<std::size_t>(event.button)) = event.down;
    return false;
}

bool ImGuiHost::take(const gl::Wheel& event) {
    wheel_ = {wheel_.x + event.x, wheel_.y + event.y};
    return window_.events.size() < 2 || std::holds_alternative<gl::Wheel>(window_.events[1]);
}

bool ImGuiHost::take(const gl::KeyChanged& event) {
    input_.modifiers = event.modifiers;
    if (event.down) {
        input_.held.insert(event.key);
        input_.presses.push_back(event);
    } else {
        input_.held.erase(event.key);
    }
    return false;
}

bool ImGuiHost::take(const gl::Typed& event) {
    input_.typed += event.character;
    ImGui::GetIO().AddInputCharacter(event.character);
    return false;
}

bool ImGuiHost::take(const gl::FileDropped& event) {
    input_.dropped_file = event.path;
    return false;
}

bool ImGuiHost::take(const gl::Exposed& /*event*/) { return true; }

void ImGuiHost::pass_state_on() {
    ImGuiIO& io = ImGui::GetIO();
    // Outside a text field, Tab chooses a slider and should not start typing.
    const auto is_down = [this](int key) {
        return input_.held.contains(key) && (key != GLFW_KEY_TAB || input_.captured);
    };
#if IMGUI_VERSION_NUM >= 18700
    io.AddMousePosEvent(mouse_.x, mouse_.y);
    io.AddMouseWheelEvent(wheel_.x, wheel_.y);
    for (int button = 0; button < 3; ++button)
        io.AddMouseButtonEvent(button, buttons_[static_cast<std::size_t>(button)]);
    io.AddKeyEvent(ImGuiMod_Shift, input_.modifiers.shift);
    io.AddKeyEvent(ImGuiMod_Ctrl, input_.modifiers.command);
    for (const auto& [key, imgui_key] : editing_keys)
        io.AddKeyEvent(imgui_key, is_down(key));
#else
    io.MousePos = mouse_;
    io.MouseWheelH = wheel_.x;
    io.MouseWheel = wheel_.y;
    std::copy(buttons_.begin(), buttons_.end(), io.MouseDown);
    io.KeyShift = input_.modifiers.shift;
    io.KeyCtrl = input_.modifiers.command;
    for (int key = 0; key <= GLFW_KEY_LAST; ++key)
        io.KeysDown[key] = is_down(key);
#endif
}

} // namespace rasterlab::ui
