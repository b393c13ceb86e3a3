// Input as the window system reports it, in order. Positions are framebuffer pixels from the top
// left.
#pragma once

#include <string>
#include <variant>

namespace rasterlab::gl {

struct Modifiers {
    bool shift = false;
    bool command = false; // Ctrl, or Cmd on a Mac
};

struct MouseMoved {
    float x = 0;
    float y = 0;
};
struct MouseLeft {};
struct MouseButton {
    int button = 0;
    bool down = false;
};
struct Wheel {
    float x = 0;
    float y = 0;
};
struct KeyChanged {
    int key = 0; // a GLFW key; letters follow the keyboard's layout
    bool down = false;
    Modifiers modifiers;
};
struct Typed {
    char32_t character = 0;
};
struct FileDropped {
    std::string path;
};
struct Exposed {}; // resized, uncovered or moved to another screen

using Event = std::variant<MouseMoved, MouseLeft, MouseButton, Wheel, KeyChanged, Typed,
                           FileDropped, Exposed>;

} // namespace rasterlab::gl
