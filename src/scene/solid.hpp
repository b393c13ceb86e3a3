// Fill and thickness, added to the outline of any method. Each pixel is written once.
#pragma once

#include "scene/draw.hpp"

namespace rasterlab {

// One span a row, from the outline's leftmost pixel to its rightmost. A row that the outline
// skips is filled as far as the true curve.
Ending draw_filled(const Job& job, const WriteConsumer& consumer, Rect clip, Coord stride);

// The outline, and every pixel within half the thickness of the true curve.
Ending draw_thick(const Job& job, const WriteConsumer& consumer, Rect clip, Coord stride);

} // namespace rasterlab
