// The points by which a shape is dragged on the canvas.
#pragma once

#include "scene/shape.hpp"

#include <vector>

namespace rasterlab::ui {

enum class Grip : std::uint8_t {
    from,
    to,
    center,
    r,
    rx,
    ry,
    angle,
    box_center,
    box_corner,
    focus1,
    focus2,
    through
};

struct Handle {
    Grip grip;
    RealPoint at;
    const char* help;
};

// `arm` is how far beyond the tip the handle for turning stands, in pixels of the plane.
std::vector<Handle> handles_of(const Shape& shape, double arm);

// The shape with that handle moved as near to `to` as the limits allow. With `constrained`, an
// ellipse stays a circle and an angle a multiple of 15°.
Shape dragged(Shape shape, Grip grip, RealPoint to, bool constrained);

} // namespace rasterlab::ui
