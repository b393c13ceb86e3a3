#include "raster/reference.hpp"

#include <cmath>
#include <numbers>

namespace rasterlab::test::reference {
namespace {

using Wide = std::int64_t;
constexpr double pi = std::numbers::pi;

// 4F at (x2 / 2, y2 / 2). Its terms may wrap; near the curve their sum fits.
Wide four_f(Coord rx, Coord ry, Coord x2, Coord y2) {
    const auto square = [](Wide v) {
        return static_cast<std::uint64_t>(v) * static_cast<std::uint64_t>(v);
    };
    return static_cast<Wide>(square(Wide{ry} * x2) + square(Wide{rx} * y2) -
                             square(Wide{2} * rx * ry));
}

Wide integer_root(Wide n) {
    auto root = static_cast<Wide>(std::sqrt(static_cast<double>(n)));
    while (root * root > n)
        --root;
    while ((root + 1) * (root + 1) <= n)
        ++root;
    return root;
}

// With all lengths doubled: the pixel centre nearest to b·√(a² − x²)/a, a tie going outward.
Wide nearest_across(Wide a, Wide b, Wide x) {
    const Wide part = b * (a * a - x * x);
    const Wide height_squared = (b * (part / a) + b * (part % a) / a) / a;
    const Wide above = integer_root(height_squared) + 1;
    return above - (above + b) % 2;
}

// Adds the pixels for the crossings of every column, or of every row.
void add_crossings(RealEllipse e, bool columns, Bracket& result) {
    constexpr double doubt = 1e-6;
    const auto along = [&](RealPoint p) { return columns ? p.x : p.y; };
    const auto put = [&](Pixels& pixels, Coord line, double across) {
        const auto nearest = static_cast<Coord>(std::lround(across));
        columns ? pixels(line, nearest) : pixels(nearest, line);
    };
    // Along this axis the curve is at middle + reach·cos(t − phase).
    const double middle = along(e.center);
    const double c = along(point_at(e, 0)) - middle;
    const double s = along(point_at(e, pi / 2)) - middle;
    const double reach = std::hypot(c, s);
    for (auto line = static_cast<Coord>(std::ceil(middle - reach - doubt));
         line <= middle + reach + doubt; ++line) {
        const double turn = std::acos(std::clamp((line - middle) / reach, -1.0, 1.0));
        for (const double t : {std::atan2(s, c) - turn, std::atan2(s, c) + turn}) {
            const double across = columns ? point_at(e, t).y : point_at(e, t).x;
            put(result.possible, line, across - doubt);
            put(result.possible, line, across + doubt);
            if (std::abs(line - middle) < reach - doubt &&
                std::lround(across - doubt) == std::lround(across + doubt))
                put(result.certain, line, across);
        }
    }
}

} // namespace

Pixels nearest_line(Line line, bool straight, bool keep_direction) {
    const Point a = line.from;
    const Point b = line.to;
    const Wide dx = Wide{b.x} - a.x;
    const Wide dy = Wide{b.y} - a.y;
    if (std::abs(dy) > std::abs(dx))
        return nearest_line({{a.y, a.x}, {b.y, b.x}}, straight, keep_direction).transposed();
    if (dx < 0 && !keep_direction)
        return nearest_line({b, a}, straight);
    Pixels pixels{a};
    for (Wide k = 1; k <= std::abs(dx); ++k) {
        const Wide twice_rest = k * std::abs(dy) % std::abs(dx) * 2;
        const bool up = twice_rest > std::abs(dx) || (twice_rest == std::abs(dx) && !straight);
        const Wide rise = k * std::abs(dy) / std::abs(dx) + (up ? 1 : 0);
        pixels(static_cast<Coord>(a.x + (dx < 0 ? -k : k)),
               static_cast<Coord>(a.y + (dy < 0 ? -rise : rise)));
    }
    return pixels;
}

Pixels near_line(Line line) {
    const Rect area = Pixels{line.from, line.to}.extent();
    Pixels pixels;
    for (Coord y = area.y0; y <= area.y1; ++y)
        for (Coord x = area.x0; x <= area.x1; ++x)
            if (distance(line, {x, y}) < 0.5 - 1e-12)
                pixels(x, y);
    return pixels;
}

Pixels midpoint_circle(Circle circle) {
    Pixels pixels;
    for (Coord x = 0, y = circle.r;; ++x) {
        pixels.add_mirrored(circle.center, x, y);
        pixels.add_mirrored(circle.center, y, x);
        if (x >= y)
            return pixels;
        if (std::hypot(x + 1, y - 0.5) > circle.r)
            --y;
    }
}

std::vector<Point> midpoint_quadrant(Coord rx, Coord ry) {
    Point p{0, ry};
    std::vector<Point> path{p};
    while (Wide{ry} * ry * p.x < Wide{rx} * rx * p.y) {
        p = {p.x + 1, four_f(rx, ry, 2 * p.x + 2, 2 * p.y - 1) < 0 ? p.y : p.y - 1};
        path.push_back(p);
    }
    while (p.y > 0) {
        p = {four_f(rx, ry, 2 * p.x + 1, 2 * p.y - 2) > 0 ? p.x : p.x + 1, p.y - 1};
        path.push_back(p);
    }
    return path;
}

std::vector<Point> least_f_quadrant(Coord rx, Coord ry) {
    const auto size = [&](Point p) { return std::abs(four_f(rx, ry, 2 * p.x, 2 * p.y)); };
    Point p{0, ry};
    std::vector<Point> path{p};
    while (p.y > 0) {
        p = std::min({Point{p.x + 1, p.y}, Point{p.x + 1, p.y - 1}, Point{p.x, p.y - 1}},
                     [&](Point a, Point b) { return size(a) < size(b); });
        path.push_back(p);
    }
    while (p.x < rx)
        path.push_back({++p.x, 0});
    return path;
}

Pixels mirrored(Point center, const std::vector<Point>& quadrant) {
    Pixels pixels;
    for (const Point p : quadrant)
        pixels.add_mirrored(center, p.x, p.y);
    return pixels;
}

std::vector<Point> exact_crossings(Box box) {
    const Wide a = box.width - 1;
    const Wide b = box.height - 1;
    std::vector<Point> pixels;
    pixels.reserve(static_cast<std::size_t>(2 * (a + b) + 8));
    const auto add = [&](Wide x, Wide y) {
        for (const Wide column : {a - x, a + x})
            for (const Wide row : {b - y, b + y})
                pixels.push_back({static_cast<Coord>(box.corner.x + column / 2),
                                  static_cast<Coord>(box.corner.y + row / 2)});
    };
    for (Wide x = a; x >= 0; x -= 2)
        add(x, a == 0 ? b : nearest_across(a, b, x));
    for (Wide y = b; y >= 0; y -= 2)
        add(b == 0 ? a : nearest_across(b, a, y), y);
    return pixels;
}

Pixels exact(Box box) {
    Pixels pixels;
    for (const Point p : exact_crossings(box))
        pixels(p.x, p.y);
    return pixels.distinct();
}

Bracket exact(RealEllipse ellipse) {
    Bracket result;
    add_crossings(ellipse, true, result);
    add_crossings(ellipse, false, result);
    return result;
}

Pixels filled(const Pixels& outline) {
    const std::vector<Point> lit = outline.distinct().writes();
    Pixels pixels;
    for (std::size_t k = 0; k < lit.size(); ++k) {
        const bool row_goes_on = k + 1 < lit.size() && lit[k + 1].y == lit[k].y;
        for (Coord x = lit[k].x; x <= (row_goes_on ? lit[k + 1].x - 1 : lit[k].x); ++x)
            pixels(x, lit[k].y);
    }
    return pixels;
}

RealPoint point_at(RealEllipse e, double radians) {
    const double x = e.rx * std::cos(radians);
    const double y = e.ry * std::sin(radians);
    const double turn = e.angle * pi / 180;
    return {e.center.x + x * std::cos(turn) - y * std::sin(turn),
            e.center.y + x * std::sin(turn) + y * std::cos(turn)};
}

// In the pixel's own quadrant the distance has one minimum, which bisection of its slope finds.
double distance(RealEllipse e, Point pixel) {
    const RealPoint offset{pixel.x - e.center.x, pixel.y - e.center.y};
    const double bearing = std::atan2(offset.y, offset.x) - e.angle * pi / 180;
    const double x = std::abs(std::hypot(offset.x, offset.y) * std::cos(bearing));
    const double y = std::abs(std::hypot(offset.x, offset.y) * std::sin(bearing));
    double t = pi / 4;
    for (int round = 3; round < 52; ++round) {
        const double slope = (e.ry * std::sin(t) - y) * e.ry * std::cos(t) -
                             (e.rx * std::cos(t) - x) * e.rx * std::sin(t);
        t += std::ldexp(slope < 0 ? pi : -pi, -round);
    }
    return std::hypot(e.rx * std::cos(t) - x, e.ry * std::sin(t) - y);
}

double distance(Line line, Point pixel) {
    const RealPoint d = to_real(line.to - line.from);
    const RealPoint p = to_real(pixel - line.from);
    const double t =
        std::clamp((p.x * d.x + p.y * d.y) / std::max(d.x * d.x + d.y * d.y, 1.0), 0.0, 1.0);
    return std::hypot(p.x - t * d.x, p.y - t * d.y);
}

} // namespace rasterlab::test::reference
