#pragma once

#include "ui/workspace.hpp"

namespace rasterlab::ui {

// The kind of shape and its sliders, at the cursor.
void shape_panel(Workspace& ws);

} // namespace rasterlab::ui
