// What is drawn over the pixels of every pane, and the marks that the views build on.
#pragma once

#include "analysis/true_curve.hpp"
#include "ui/canvas/camera.hpp"
#include "ui/workspace.hpp"

#include <unordered_set>

namespace rasterlab::ui {

// The axes, numbered along the pane's bottom and left edges.
void draw_axes(const Camera& camera);

void draw_true_curve(const Camera& camera, const TrueCurve& curve);

// The axes, and the true curve and foci if they are switched on.
void draw_guides(const Workspace& ws, const Camera& camera, const TrueCurve& curve,
                 std::optional<Point> hovered);

void outline_pixel(const Camera& camera, Point pixel, Color color, float weight = 2);
void draw_ring(ImVec2 center, float radius, Color color);
void draw_cross(ImVec2 center, float reach, Color color);
void draw_dot(ImVec2 center, Color color);

// Small text on a patch of the ground colour, so that it reads over pixels.
void draw_tag(ImVec2 center, std::string_view text, Color color, ImFont* font = fonts().small);

// A message across the top of a pane.
void draw_banner(Area pane, std::string_view text, Color color);
float banner_height(Area pane, std::string_view text);

// A message in the middle of an area that has nothing to show. Gives the room below it.
Area draw_placeholder(Area area, std::string_view text);

// Lets through one mark for each patch of a pane, so that thousands of them stay readable.
class Thinning {
public:
    Thinning(Area area, float spacing) : area_(area.inset(-spacing, -spacing)), spacing_(spacing) {}

    bool admits(ImVec2 at) {
        const auto patch = [this](float offset) { return static_cast<int>(offset / spacing_); };
        if (!area_.contains(at) || length(at - last_) < spacing_ ||
            !taken_.insert(patch(at.y - area_.y0) << 16 | patch(at.x - area_.x0)).second)
            return false;
        last_ = at;
        return true;
    }

private:
    Area area_;
    float spacing_;
    ImVec2 last_{-1e6F, -1e6F};
    std::unordered_set<int> taken_;
};

// The status bar's line on a pixel: where it is, its error and F.
std::string pixel_status(const Workspace& ws, const TrueCurve& curve, Point pixel);

} // namespace rasterlab::ui
