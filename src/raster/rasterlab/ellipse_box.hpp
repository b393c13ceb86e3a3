// The exact ellipse in a box of any size, even ones included, and clipped in time that follows the
// visible part. Both come from being able to enter the exact walk at any of its pixels.
//
// Lengths are doubled to keep a centre between pixels whole: a = width − 1, b = height − 1, and
// G(X, Y) = b²X² + a²Y² − a²b² = 16F. Here the curve can pass exactly midway between two pixels;
// G = 0 counts as inside, which sends such ties outward. Steps report 4F.
#pragma once

#include "ellipse_exact.hpp"
#include "integer_math.hpp"

namespace rasterlab {
namespace detail {

// The upper right quadrant of a box. Its pixels (x, y) count outward from middle(box).
class BoxQuadrant {
public:
    explicit constexpr BoxQuadrant(Box box) : a_(box.width - 1), b_(box.height - 1) {}

    constexpr Coord tip() const { return static_cast<Coord>(a_ / 2); }
    constexpr Coord top() const { return static_cast<Coord>(b_ / 2); }

    // Whether row y has a lit pixel at x or to its right.
    constexpr bool reaches(Coord x, Coord y) const {
        return inside(doubled_x(x) - 1, doubled_y(y)) || inside(doubled_x(x), doubled_y(y) - 1);
    }

    constexpr Coord first_in_row(Coord y) const {
        return first_true<Coord>(0, tip(), [&](Coord x) {
            return !inside(doubled_x(x) + 1, doubled_y(y)) ||
                   !inside(doubled_x(x), doubled_y(y) + 1);
        });
    }

    constexpr Coord last_in_row(Coord y) const {
        return first_true<Coord>(0, tip(), [&](Coord x) { return !reaches(x, y); }) - 1;
    }

    template <class Number = std::int64_t> constexpr ExactWalk<Number> walk_from(Point lit) const {
        const std::int64_t x = doubled_x(lit.x);
        const std::int64_t y = doubled_y(lit.y);
        const std::int64_t column = g(x + 2, y - 1) - 1; // less 1, so that a tie is negative
        const std::int64_t row = g(x + 1, y) - 1;
        return {.at = lit,
                .rx2 = Number(a_ * a_),
                .ry2 = Number(b_ * b_),
                .dx = Number(b_ * b_ * x),
                .dy = Number(a_ * a_ * y),
                .column = Number(column >> 2),
                .row = Number(row >> 2),
                .column_quarters = static_cast<int>(column & 3) + 1,
                .row_quarters = static_cast<int>(row & 3) + 1};
    }

    // Plots the lit pixels that lie in `window`.
    template <class Plot> constexpr void walk_within(Rect window, const Plot& plot) const {
        window = intersection(window, {0, 0, tip(), top()});
        if (window.empty())
            return;
        const Coord y =
            first_true(window.y0, window.y1, [&](Coord row) { return !reaches(window.x0, row); }) -
            1;
        if (y < window.y0)
            return;
        auto walk = walk_from({std::max(window.x0, first_in_row(y)), y});
        for (; window.contains(walk.at); walk.step())
            plot(walk.at.x, walk.at.y);
    }

private:
    constexpr std::int64_t doubled_x(Coord x) const { return 2 * std::int64_t{x} + a_ % 2; }
    constexpr std::int64_t doubled_y(Coord y) const { return 2 * std::int64_t{y} + b_ % 2; }

    static constexpr std::uint64_t square(std::int64_t v) {
        return static_cast<std::uint64_t>(v * v);
    }

    // G ≤ 0, anywhere. A point across an axis counts as on it.
    constexpr bool inside(std::int64_t x, std::int64_t y) const {
        x = std::max<std::int64_t>(x, 0);
        y = std::max<std::int64_t>(y, 0);
        return y <= b_ && wide_product(square(b_), square(x)) <=
                              wide_product(square(a_), square(b_) - square(y));
    }

    // G near the curve. Its terms pass 64 bits but their sum does not, so they may wrap.
    constexpr std::int64_t g(std::int64_t x, std::int64_t y) const {
        return static_cast<std::int64_t>(square(b_) * square(x) +
                                         square(a_) * (square(y) - square(b_)));
    }

    std::int64_t a_;
    std::int64_t b_;
};

} // namespace detail

template <class Number = std::int64_t, PixelSink Sink, class Observer = NoObserver>
constexpr void ellipse_exact(Box box, Sink&& sink, Observer&& observe = {}) {
    if (detail::drawn_without_walk(box, sink))
        return;
    const detail::BoxQuadrant quadrant(box);
    const auto plot = detail::mirror4_once(detail::middle(box), sink);
    quadrant.walk_from<Number>({0, quadrant.top()}).run(quadrant.tip(), plot, observe);
}

// The same pixels, less those outside `clip`.
template <PixelSink Sink> constexpr void ellipse_exact(Box box, Rect clip, Sink&& sink) {
    if (detail::drawn_without_walk(box, sink, clip))
        return;
    const Rect seen = intersection(clip, bounds(box));
    if (seen == bounds(box))
        return ellipse_exact(box, sink);
    if (seen.empty())
        return;
    if (box.width + box.height <= 3 * (seen.width() + seen.height())) // searching would not pay
        return ellipse_exact(box, clipped(seen, sink));
    const Rect mid = detail::middle(box);
    const detail::BoxQuadrant quadrant(box);
    for (const Point side : {Point{1, 1}, Point{-1, 1}, Point{1, -1}, Point{-1, -1}}) {
        // An axis of pixels belongs to the quadrants above it and to its right.
        const Rect owned{side.x > 0 ? mid.x1 : seen.x0, side.y > 0 ? mid.y1 : seen.y0,
                         side.x > 0 ? seen.x1 : mid.x1 - 1, side.y > 0 ? seen.y1 : mid.y1 - 1};
        const Rect part = intersection(seen, owned);
        if (part.empty())
            continue;
        const Point origin{side.x > 0 ? mid.x1 : mid.x0, side.y > 0 ? mid.y1 : mid.y0};
        const auto outward = [&](Coord x, Coord y) {
            return Point{(x - origin.x) * side.x, (y - origin.y) * side.y};
        };
        quadrant.walk_within(
            bounds(Line{outward(part.x0, part.y0), outward(part.x1, part.y1)}),
            [&](Coord x, Coord y) { sink(origin.x + x * side.x, origin.y + y * side.y); });
    }
}

template <PixelSink Sink> constexpr void ellipse_exact(Ellipse ellipse, Rect clip, Sink&& sink) {
    if (within_limits(ellipse))
        ellipse_exact(to_box(ellipse), clip, sink);
}

} // namespace rasterlab
