// What a figure draws over a pane's pixels: the true curve, gaps, faults, foci and values.
#pragma once

#include "analysis/accuracy.hpp"
#include "export/figures/page.hpp"

namespace rasterlab {

struct MarkedPane {
    const Scene& scene;
    Job job;
    Measurement measured;
};

void draw_true_curve(const Sheet& sheet, const Plot& plot, const Geometry& geometry);
void draw_marks(const Sheet& sheet, const Plot& plot, const MarkedPane& pane);

// Writes `sign` in each of the pixels, where they are large enough, so that colour is not needed.
void draw_signs(const Sheet& sheet, const Plot& plot, const PixelSet& pixels,
                const std::string& sign);

// The entries for what draw_marks draws.
std::vector<LegendEntry> marks_legend(const MarkedPane& pane, Theme theme);

} // namespace rasterlab
