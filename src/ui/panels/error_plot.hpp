// The signed error along the curve, for all panes in one plot.
#pragma once

#include "ui/views/pane_result.hpp"
#include "ui/workspace.hpp"

namespace rasterlab::ui {

struct PlotSeries {
    const Method* method;
    const std::vector<PlotPoint>* points;
};

// Marks the place of `hovered`, and gives the pixel that the pointer is on in the plot.
std::optional<Point> draw_error_plot(Area area, const std::vector<PlotSeries>& series,
                                     const TrueCurve& curve, std::optional<Point> hovered);

} // namespace rasterlab::ui
