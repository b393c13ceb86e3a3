// Choosing the method of a pane, and adding and closing panes.
#pragma once

#include "ui/workspace.hpp"

namespace rasterlab::ui {

// A drop-down of the shape's methods. Those that cannot draw it are greyed out, with the reason.
// Gives the one picked, or null.
const Method* pick_method(const char* id, Area area, const Method& shown, const Geometry& geometry,
                          bool flat = false);

struct PaneSlot {
    Area header;
    Area canvas;
    Area footer;
};

std::vector<PaneSlot> pane_slots(const Workspace& ws, Area area, std::size_t count, float footer);

// Lays out the scene's panes in `area`, and runs their headers. Each has `footer` height for
// figures. A pane whose method cannot draw the shape says why, and offers one that can.
std::vector<PaneSlot> lay_out_panes(Workspace& ws, Area area, float footer);

// The job of each pane, or nothing where its method cannot draw the shape.
std::vector<std::optional<Job>> pane_jobs(const Workspace& ws);

std::vector<Area> canvases_of(const std::vector<PaneSlot>& slots);

} // namespace rasterlab::ui
