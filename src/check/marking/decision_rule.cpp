#include "check/marking/decision_rule.hpp"

#include "check/readers/content.hpp"

namespace rasterlab::check {
namespace {

LineFrame frame_of(const Job& job) {
    return line_frame(std::get<Line>(job.geometry), job.options.rules.keep_direction);
}

} // namespace

double decision_at(const Job& job, Point pixel, int region) {
    const auto [x, y] = to_real(pixel);
    const Lesson lesson = job.method->lesson;
    if (lesson == Lesson::line_bresenham) {
        const LineFrame frame = frame_of(job);
        const auto steps = [&, x = x, y = y](Point way) {
            return (x - frame.start.x) * way.x + (y - frame.start.y) * way.y;
        };
        return 2 * static_cast<double>(frame.dy) * (steps(frame.along) + 1) -
               2 * static_cast<double>(frame.dx) * (steps(frame.across) + 0.5);
    }
    if (lesson == Lesson::circle_midpoint || lesson == Lesson::circle_bresenham) {
        const double r = curve_of(job.geometry).rx;
        const double p = (x + 1) * (x + 1) + y * y - y - r * r;
        return lesson == Lesson::circle_midpoint ? p : 2 * p + 1;
    }
    if (lesson != Lesson::ellipse_midpoint)
        return blank;
    const RealEllipse e = curve_of(job.geometry);
    const RealPoint at = region == 1 ? RealPoint{x + 1, y - 0.5} : RealPoint{x + 0.5, y - 1};
    return e.ry * e.ry * at.x * at.x + e.rx * e.rx * (at.y * at.y - e.ry * e.ry);
}

Point move_for(const Job& job, double p, int region) {
    switch (job.method->lesson) {
    case Lesson::line_bresenham: {
        const bool straight = p < 0 || (p == 0 && job.options.rules.tie == Tie::straight);
        return frame_of(job).along + (straight ? Point{} : frame_of(job).across);
    }
    case Lesson::circle_midpoint:
    case Lesson::circle_bresenham: return {1, p < 0 ? 0 : -1};
    case Lesson::ellipse_midpoint:
        return region == 1 ? Point{1, p < 0 ? 0 : -1} : Point{p > 0 ? 0 : 1, -1};
    default: return {};
    }
}

} // namespace rasterlab::check
