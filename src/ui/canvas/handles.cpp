#include "ui/canvas/handles.hpp"

#include <rasterlab/real_math.hpp>

namespace rasterlab::ui {
namespace {

Coord whole(double value, Coord low, Coord high) {
    return static_cast<Coord>(std::lround(std::clamp<double>(value, low, high)));
}

Point nearest_pixel(RealPoint p) {
    return {whole(p.x, -max_coordinate, max_coordinate),
            whole(p.y, -max_coordinate, max_coordinate)};
}

} // namespace

std::vector<Handle> handles_of(const Shape& shape, double arm) {
    const auto from_center = [&](double x, double y) {
        const RealPoint offset =
            Rotation(shape.kind == ShapeKind::circle ? 0 : shape.angle).apply({x, y});
        return RealPoint{shape.center.x + offset.x, shape.center.y + offset.y};
    };
    const Handle center{Grip::center, to_real(shape.center), "Drag to move the centre"};
    if (shape.kind == ShapeKind::line)
        return {{Grip::to, to_real(shape.line.to), "Drag the end of the line"},
                {Grip::from, to_real(shape.line.from), "Drag the start of the line"}};
    if (shape.kind == ShapeKind::circle)
        return {{Grip::r, from_center(shape.r, 0), "Drag to change the radius"}, center};
    if (shape.form == EllipseForm::foci)
        return {{Grip::through, shape.through, "Drag the point on the boundary"},
                {Grip::focus1, shape.focus1, "Drag the first focus"},
                {Grip::focus2, shape.focus2, "Drag the second focus"}};
    if (shape.form == EllipseForm::box)
        return {{Grip::box_corner, to_real(Point{bounds(shape.box).x1, bounds(shape.box).y1}),
                 "Drag to resize the box; Shift keeps a circle"},
                {Grip::box_center, to_real(shape.box).center, "Drag to move the box"}};
    return {
        {Grip::rx, from_center(shape.rx, 0), "Drag to change rx; Shift keeps a circle"},
        {Grip::ry, from_center(0, shape.ry), "Drag to change ry; Shift keeps a circle"},
        center,
        {Grip::angle, from_center(shape.rx + arm, 0), "Drag to turn; Shift goes in steps of 15°"}};
}

Shape dragged(Shape shape, Grip grip, RealPoint to, bool constrained) {
    const RealPoint offset{to.x - shape.center.x, to.y - shape.center.y};
    const RealPoint upright = Rotation(shape.angle).undo(offset);
    Box& box = shape.box;
    switch (grip) {
    case Grip::from: shape.line.from = nearest_pixel(to); break;
    case Grip::to: shape.line.to = nearest_pixel(to); break;
    case Grip::center: shape.center = nearest_pixel(to); break;
    case Grip::r: shape.r = whole(std::hypot(offset.x, offset.y), 0, max_radius); break;
    case Grip::rx:
        shape.rx = whole(std::abs(upright.x), 0, max_radius);
        shape.ry = constrained ? shape.rx : shape.ry;
        break;
    case Grip::ry:
        shape.ry = whole(std::abs(upright.y), 0, max_radius);
        shape.rx = constrained ? shape.ry : shape.rx;
        break;
    case Grip::angle: {
        const double step = constrained ? 15 : 1;
        shape.angle =
            step * std::round(std::atan2(offset.y, offset.x) / radians_per_degree / step) + 0.0;
        break;
    }
    case Grip::box_center:
        box.corner = nearest_pixel({to.x - (box.width - 1) / 2.0, to.y - (box.height - 1) / 2.0});
        break;
    case Grip::box_corner:
        box.width = whole(to.x - box.corner.x + 1, 1, max_box_size);
        box.height = whole(to.y - box.corner.y + 1, 1, max_box_size);
        if (constrained)
            box.width = box.height = std::max(box.width, box.height);
        break;
    case Grip::focus1: shape.focus1 = to_real(nearest_pixel(to)); break;
    case Grip::focus2: shape.focus2 = to_real(nearest_pixel(to)); break;
    case Grip::through: shape.through = to_real(nearest_pixel(to)); break;
    }
    return shape;
}

} // namespace rasterlab::ui
