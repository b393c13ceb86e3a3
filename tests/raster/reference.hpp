// Each method's definition, worked out the slow way. Nothing here calls the library.
#pragma once

#include "raster/pixels.hpp"

namespace rasterlab::test::reference {

// Every step's nearest pixel. A tie goes towards the far end, or with `straight` the near one.
Pixels nearest_line(Line line, bool straight = false, bool keep_direction = false);
Pixels near_line(Line line); // the pixels of the bounding box that are under ½ from the line

// With F evaluated afresh at every step.
Pixels midpoint_circle(Circle circle);
std::vector<Point> midpoint_quadrant(Coord rx, Coord ry);
std::vector<Point> least_f_quadrant(Coord rx, Coord ry);
Pixels mirrored(Point center, const std::vector<Point>& quadrant);

// Freeman's criterion by integer square roots. A pixel may be listed twice.
std::vector<Point> exact_crossings(Box box);
Pixels exact(Box box);

// Freeman's criterion for any ellipse. Rounding may decide the pixels that are only in `possible`.
struct Bracket {
    Pixels certain;
    Pixels possible;
};
Bracket exact(RealEllipse ellipse);

Pixels filled(const Pixels& outline);
RealPoint point_at(RealEllipse ellipse, double radians);
double distance(RealEllipse ellipse, Point pixel);
double distance(Line line, Point pixel);

} // namespace rasterlab::test::reference
