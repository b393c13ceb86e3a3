// A recorded walk on the canvas, as far as a given step.
#pragma once

#include "analysis/connectivity.hpp"
#include "scene/method.hpp"
#include "ui/canvas/framebuffer.hpp"

namespace rasterlab::ui {

// The colour of a step's pixel: its worker's, or its region's tint of the method's.
Color step_color(const Job& job, std::size_t lane, const Step& step);
Color region_color(const Job& job, int region);

// Every lane's pixels up to and with `position`. Mirror images are fainter, or left out.
void paint_walk(Framebuffer& target, const Job& job, const Trace& trace, std::size_t position,
                bool mirrors);

// The candidates, the midpoint or real point, and the pixel chosen, in every lane.
void mark_step(const Camera& camera, const Job& job, const Trace& trace, std::size_t position);

// Where a sweep skips pixels, in the order of its steps.
struct WalkGaps {
    std::vector<std::size_t> steps; // the one that left each
    std::vector<Gap> gaps;

    std::span<const Gap> up_to(std::size_t position) const;
};
WalkGaps gaps_of(const Job& job, const Trace& trace, bool mirrors);

void mark_region_boundary(const Camera& camera, const Job& job);

} // namespace rasterlab::ui
