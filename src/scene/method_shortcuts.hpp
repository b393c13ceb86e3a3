// Runs that leave out the steps which a clipped or zoomed-out view could not show.
#pragma once

#include "scene/method_runs.hpp"

namespace rasterlab::runs {

// Whether the library's clipped path may stand in for the plain one, which records and overflows.
template <class Number> bool may_skip_ahead(const Output& out) {
    return std::is_same_v<Number, std::int64_t> && !out.settings().record;
}

template <class N> void run_bresenham_line(const Job& job, Output& out) {
    const Line line = std::get<Line>(job.geometry);
    const LineRules rules = job.options.rules;
    const RunSettings& settings = out.settings();
    if (!may_skip_ahead<N>(out))
        return line_bresenham<N>(line, out.main(), rules, out.main());
    if (settings.stride < far_stride)
        return line_bresenham(line, settings.clip, out.main(), rules);
    // Zoomed far out, a few pixels in each screen dot are enough.
    const LineFrame frame = line_frame(line, rules.keep_direction);
    const StepRange seen = visible_steps(frame, settings.clip, rules.tie);
    for (std::int64_t x = seen.first; x <= seen.last; x += settings.stride / 4) {
        const Point pixel = frame.pixel(x, bresenham_rise(frame, x, rules.tie));
        out.main()(pixel.x, pixel.y);
    }
}

// Zoomed far out, every so-many-th sample of a sweep lights the same dots.
inline double step_in_view(const Job& job, const Output& out) {
    const RealEllipse curve = curve_of(job.geometry);
    const double step = step_of(job);
    const double pixels_a_step = std::max({curve.rx, curve.ry, 1.0}) * step * radians_per_degree;
    const Coord stride = out.settings().stride;
    return stride < far_stride ? step
                               : step * std::max(std::floor(stride / (8 * pixels_a_step)), 1.0);
}

template <class N> void run_exact(const Job& job, Output& out) {
    Channel& to = out.main();
    const Rect clip = out.settings().clip;
    const auto draw = [&](auto shape) {
        if (may_skip_ahead<N>(out))
            ellipse_exact(shape, clip, to);
        else if constexpr (std::is_same_v<decltype(shape), RealEllipse>)
            ellipse_exact(shape, clip, to, to);
        else
            ellipse_exact<N>(shape, to, to);
    };
    with_shape<Circle>(job, [&](Circle circle) { draw(to_ellipse(circle)); });
    with_shape<Ellipse, Box, RealEllipse>(job, draw);
}

} // namespace rasterlab::runs
