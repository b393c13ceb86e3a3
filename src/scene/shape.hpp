// A shape as the user gives it, and as the methods get it.
#pragma once

#include <rasterlab/shapes.hpp>

#include <array>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace rasterlab {

enum class ShapeKind : std::uint8_t { line, circle, ellipse };
enum class EllipseForm : std::uint8_t { radii, box, foci };

inline constexpr std::array shape_kinds{ShapeKind::line, ShapeKind::circle, ShapeKind::ellipse};
inline constexpr Coord max_box_size = 2 * max_radius + 1;
inline constexpr double max_angle = 36'000;

// Holds the values of every kind, so that switching kinds loses none.
struct Shape {
    ShapeKind kind = ShapeKind::ellipse;
    EllipseForm form = EllipseForm::radii;

    Line line{{-20, -8}, {20, 9}};
    Point center;
    Coord r = 16;
    Coord rx = 24;
    Coord ry = 14;
    double angle = 0;
    Box box{{0, 0}, 32, 18};
    RealPoint focus1{-14, -5};
    RealPoint focus2{14, 5};
    RealPoint through{0, 12};

    friend bool operator==(const Shape&, const Shape&) = default;
};

Shape line_shape(Point from, Point to);
Shape circle_shape(Coord r, Point center = {});
Shape ellipse_shape(Coord rx, Coord ry, Point center = {});

// A shape in the simplest form that holds it. A Box has an even size, and a RealEllipse is turned
// or fractional; all other ellipses are an Ellipse, which every method can draw.
using Geometry = std::variant<Line, Circle, Ellipse, Box, RealEllipse>;

// Throws an Error if foci give an ellipse past the limits, or a box has its centre past them.
Geometry geometry_of(const Shape& shape);

ShapeKind kind_of(const Geometry& geometry);
RealEllipse curve_of(const Geometry& geometry); // not for lines
Rect bounds_of(const Geometry& geometry);       // of the true shape, to the nearest pixel

// What recorded steps are relative to: (0, 0) for a line, and the centre of a curve. For a Box it
// is the pixel above and right of the centre; for a RealEllipse, the one below and left.
Point origin_of(const Geometry& geometry);

// The ellipse turned counter-clockwise about its centre.
Shape quarter_turned(Shape shape);

// The nearest ellipse that can be given in the other form.
Shape in_form(Shape shape, EllipseForm form);

std::string_view name_of(ShapeKind kind);
std::string point_text(Point point);                       // "(3, −4)"
std::string point_text(RealPoint point);                   // "(3.5, −4)"
std::string points_text(const std::vector<Point>& points); // "(3, −4) and (5, 0)"
std::string describe(const Shape& shape); // "Ellipse rx = 8, ry = 6, centre (10, 10)"

// The same for the simplest form, in which foci have become radii.
std::string shape_caption(const Geometry& geometry);

} // namespace rasterlab
