// Marks that point out what is wrong with a picture. Each has its own form as well as a colour.
#pragma once

#include "analysis/accuracy.hpp"
#include "analysis/runs.hpp"
#include "ui/canvas/framebuffer.hpp"
#include "ui/workspace.hpp"

namespace rasterlab::ui {

void ring_gaps(const Camera& camera, std::span<const Gap> gaps);

// Missing tips, repeated writes and broken symmetry.
void mark_faults(const Camera& camera, const Picture& picture, const Accuracy& accuracy);

// + on extra pixels and − on missing ones, when there is room.
void mark_difference(const Camera& camera, const PixelSet& extra, const PixelSet& missing);

// Zoomed in: each lit cell's error, and a tick to the nearest point of the curve.
void print_errors(const Camera& camera, const Framebuffer& pixels, const TrueCurve& curve);

void label_runs(const Camera& camera, const std::vector<OutlineRun>& runs);

std::vector<LegendEntry> error_legend();
std::vector<LegendEntry> difference_legend(std::string_view reference);

} // namespace rasterlab::ui
