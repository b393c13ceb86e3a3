// Runs a job into a framebuffer, clipped to what is visible.
#pragma once

#include "analysis/true_curve.hpp"
#include "scene/method.hpp"
#include "ui/canvas/framebuffer.hpp"

namespace rasterlab::ui {

// Past this many steps the window would stutter, so a pane says so instead of drawing.
inline constexpr std::int64_t max_window_steps = 5'000'000;

std::optional<std::string> too_large_to_paint(const Job& job, const TexelGrid& grid);

// The method's own colour, or the worker's where it has several.
Color ink_of(const Method& method, int worker);

void paint_in_ink(Framebuffer& target, const Job& job);
void paint_in(Framebuffer& target, const Job& job, Color color);
void paint_by_error(Framebuffer& target, const Job& job);

// Over the shared pixels, which are painted first.
void paint_difference(Framebuffer& target, const PixelSet& extra, const PixelSet& missing);

struct DifferenceColors {
    Color shared;
    Color extra;
    Color missing;
};
DifferenceColors difference_colors();

} // namespace rasterlab::ui
