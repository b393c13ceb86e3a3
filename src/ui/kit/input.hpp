// The keys and dropped files of one frame. The mouse is read through ImGui.
#pragma once

#include "gl/events.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace rasterlab::ui {

struct Input {
    std::vector<gl::KeyChanged> presses; // repeats of a held key included
    std::u32string typed;
    std::set<int> held;
    gl::Modifiers modifiers;
    std::optional<std::string> dropped_file;
    bool captured = false; // a text field, a menu or a dialog has the keyboard

    // With or without Shift, and with no Ctrl.
    bool pressed(int key) const { return !captured && has(key, false); }
    bool commanded(int key) const { return !captured && has(key, true); }
    bool pressed_anywhere(int key) const { return has(key, false); }
    bool holds(int key) const { return !captured && held.contains(key); }
    bool has_typed(char32_t character) const {
        return !captured && typed.find(character) != std::u32string::npos;
    }

private:
    bool has(int key, bool command) const {
        return std::any_of(presses.begin(), presses.end(), [&](const gl::KeyChanged& press) {
            return press.key == key && press.modifiers.command == command;
        });
    }
};

} // namespace rasterlab::ui
