// Bresenham's line, in integers.
//
// Invariant: at pixel (x, y), p = 2Δy(x + 1) − 2Δx(y + ½). That is how far the true line passes
// above the midpoint of the next two candidates, scaled by 2Δx to make it whole.
// Steps report u = 2Δy and v = 2Δy − 2Δx.
#pragma once

#include "line_frame.hpp"
#include "sinks.hpp"
#include "steps.hpp"

namespace rasterlab {

// How many of the first x steps were diagonal: x·Δy/Δx, rounded as the ties are.
// This closed form lets a walk begin anywhere, for clipping and for parallel work.
constexpr std::int64_t bresenham_rise(const LineFrame& line, std::int64_t x, Tie tie) {
    return x == 0 ? 0
                  : (2 * x * line.dy + line.dx - (tie == Tie::straight ? 1 : 0)) / (2 * line.dx);
}

namespace detail {

template <class Number, PixelSink Sink, class Observer>
constexpr void walk_bresenham(const LineFrame& line, StepRange steps, Tie tie, Sink& sink,
                              Observer& observe) {
    if (steps.last < steps.first)
        return;
    const Number dx = Number(line.dx);
    const Number dy = Number(line.dy);
    const Number straight = dy + dy;
    const Number diagonal = straight - dx - dx;
    const std::int64_t rise = bresenham_rise(line, steps.first, tie);

    Point at = line.pixel(steps.first, rise);
    Number p = straight - dx;
    if (steps.first > 0)
        p = p + Number(steps.first) * straight - Number(2 * rise) * dx;
    observe(
        Decision<Number>{.pixel = at, .p_next = p, .u = straight, .v = diagonal, .is_start = true});
    sink(at.x, at.y);

    for (std::int64_t x = steps.first; x < steps.last; ++x) {
        const Number before = p;
        at = at + line.along;
        if (p < Number(0) || (tie == Tie::straight && p == Number(0))) {
            p = p + straight;
        } else {
            at = at + line.across;
            p = p + diagonal;
        }
        observe(Decision<Number>{at, before, p, straight, diagonal});
        sink(at.x, at.y);
    }
}

// The values of n for which start + n·step, on step's axis, lies within `clip`.
constexpr StepRange steps_within(Rect clip, Point start, Point step) {
    const bool on_x = step.x != 0;
    const std::int64_t origin = on_x ? start.x : start.y;
    const std::int64_t low = (on_x ? clip.x0 : clip.y0) - origin;
    const std::int64_t high = (on_x ? clip.x1 : clip.y1) - origin;
    return step.x + step.y > 0 ? StepRange{low, high} : StepRange{-high, -low};
}

} // namespace detail

// The steps of the line whose pixels lie in `clip`.
constexpr StepRange visible_steps(const LineFrame& line, Rect clip, Tie tie = Tie::diagonal) {
    const StepRange xs = detail::steps_within(clip, line.start, line.along);
    const StepRange ys = detail::steps_within(clip, line.start, line.across);
    // bresenham_rise solved for the first x that reaches y.
    const auto first_at = [&](std::int64_t y) -> std::int64_t {
        if (y <= 0 || y > line.dy)
            return y <= 0 ? 0 : line.dx + 1;
        const std::int64_t needed = (2 * y - 1) * line.dx + (tie == Tie::straight ? 1 : 0);
        return (needed + 2 * line.dy - 1) / (2 * line.dy);
    };
    return {std::max(xs.first, first_at(ys.first)), std::min(xs.last, first_at(ys.last + 1) - 1)};
}

template <class Number = std::int64_t, PixelSink Sink, class Observer = NoObserver>
constexpr void line_bresenham(Line line, Sink&& sink, LineRules rules = {},
                              Observer&& observe = {}) {
    if (!within_limits(line))
        return;
    const LineFrame frame = line_frame(line, rules.keep_direction);
    detail::walk_bresenham<Number>(frame, {0, frame.dx}, rules.tie, sink, observe);
}

// The same pixels, less those outside `clip`, in time that follows the visible part.
template <PixelSink Sink>
constexpr void line_bresenham(Line line, Rect clip, Sink&& sink, LineRules rules = {}) {
    if (!within_limits(line))
        return;
    const LineFrame frame = line_frame(line, rules.keep_direction);
    const NoObserver none;
    detail::walk_bresenham<std::int64_t>(frame, visible_steps(frame, clip, rules.tie), rules.tie,
                                         sink, none);
}

} // namespace rasterlab
