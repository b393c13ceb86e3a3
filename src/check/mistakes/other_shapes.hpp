// An answer may be right, but for another shape than the one that it is checked against.
#pragma once

#include "scene/shape.hpp"

#include <span>

namespace rasterlab::check {

// The shapes that these pixels could be the outline, a quadrant, an octant or the table of.
// The likelier ones come first, and the asked shape itself is left out.
std::vector<Shape> shapes_like(std::span<const Point> pixels, const Geometry& asked);

} // namespace rasterlab::check
