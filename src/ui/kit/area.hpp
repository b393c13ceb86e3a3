// A rectangle of the window, in framebuffer pixels. Layouts are made by cutting strips off one.
#pragma once

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace rasterlab::ui {

inline ImVec2 operator+(ImVec2 a, ImVec2 b) { return {a.x + b.x, a.y + b.y}; }
inline ImVec2 operator-(ImVec2 a, ImVec2 b) { return {a.x - b.x, a.y - b.y}; }
inline ImVec2 operator*(ImVec2 a, float k) { return {a.x * k, a.y * k}; }
inline float length(ImVec2 v) { return std::hypot(v.x, v.y); }

struct Area {
    float x0 = 0;
    float y0 = 0;
    float x1 = 0;
    float y1 = 0;

    static Area at(ImVec2 corner, ImVec2 size) {
        return {corner.x, corner.y, corner.x + size.x, corner.y + size.y};
    }
    static Area of_last_item() { return at(ImGui::GetItemRectMin(), ImGui::GetItemRectSize()); }

    float width() const { return x1 - x0; }
    float height() const { return y1 - y0; }
    ImVec2 low() const { return {x0, y0}; }
    ImVec2 high() const { return {x1, y1}; }
    ImVec2 center() const { return {(x0 + x1) / 2, (y0 + y1) / 2}; }
    bool contains(ImVec2 p) const { return x0 <= p.x && p.x < x1 && y0 <= p.y && p.y < y1; }

    // Never zero, which ImGui takes for "all that is left" or refuses.
    ImVec2 size() const { return {std::max(width(), 1.0F), std::max(height(), 1.0F)}; }

    // A negative amount grows it.
    Area inset(float x, float y) const {
        x = std::min(x, std::floor(width() / 2));
        y = std::min(y, std::floor(height() / 2));
        return {x0 + x, y0 + y, x1 - x, y1 - y};
    }

    // Each removes a strip of whole pixels and gives it, or as much of it as there is.
    Area cut_left(float amount) {
        const float from = x0;
        x0 += limited(amount, width());
        return {from, y0, x0, y1};
    }
    Area cut_right(float amount) {
        const float from = x1;
        x1 -= limited(amount, width());
        return {x1, y0, from, y1};
    }
    Area cut_top(float amount) {
        const float from = y0;
        y0 += limited(amount, height());
        return {x0, from, x1, y0};
    }
    Area cut_bottom(float amount) {
        const float from = y1;
        y1 -= limited(amount, height());
        return {x0, y1, x1, from};
    }

private:
    static float limited(float amount, float room) {
        return std::clamp(std::round(amount), 0.0F, std::max(room, 0.0F));
    }
};

} // namespace rasterlab::ui
