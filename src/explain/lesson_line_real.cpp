// The lines that work with real numbers: the DDA, and the test of each pixel's distance.
#include "explain/axes.hpp"
#include "explain/tutor.hpp"

#include <fmt/core.h>

#include <cmath>

namespace rasterlab::lessons {
namespace {

namespace dda {

struct Setting {
    explicit Setting(const Job& job)
        : line(std::get<Line>(job.geometry)), axes(line_frame(line).steep()),
          forward(axes.along_of(line.to) >= axes.along_of(line.from)),
          slope(axes.swapped ? "1/m" : "m"), rounding(job.options.rules.rounding) {}

    Term slope_term() const {
        const auto side = [](const std::string& axis, Coord from, Coord to) {
            return Term::whole(axis + "₁", to) - Term::whole(axis + "₀", from);
        };
        return side(axes.across, axes.across_of(line.from), axes.across_of(line.to)) /
               side(axes.along, axes.along_of(line.from), axes.along_of(line.to));
    }

    std::string shown(RealPoint point) const {
        const double value = axes.across_of(point);
        return real_shown(value, decimals_to_round(value, rounding));
    }

    Line line;
    Axes axes;
    bool forward;
    std::string slope;
    Rounding rounding;
};

Code code(const Job& job) {
    const Setting s(job);
    const std::string_view sign = s.forward ? "+" : "−";
    const std::string_view round = s.rounding == Rounding::down ? "floor" : "round";
    return {{part::start, s.slope + s.axes.text(" = (y₁ − y₀)/(x₁ − x₀)")},
            {part::start, "x = x₀,  y = y₀"},
            {part::start, "plot (x, y)"},
            {part::loop, s.axes.text("repeat |x₁ − x₀| times:")},
            {part::loop, s.axes.text(fmt::format("  x = x {} 1", sign))},
            {part::loop, s.axes.text(fmt::format("  y = y {} {}", sign, s.slope))},
            {part::loop, s.axes.swapped ? fmt::format("  plot ({}(x), y)", round)
                                        : fmt::format("  plot (x, {}(y))", round)}};
}

std::string_view remark(double value, Rounding rounding) {
    const double fraction = value - std::floor(value);
    if (rounding == Rounding::nearest && fraction == 0.5)
        return ", since halves go up";
    return decimals_to_round(value, rounding) > 9 ? ", by a hair: the additions are not exact" : "";
}

Account account(const Moment& moment) {
    const Setting s(moment.job);
    const std::string pixel = point_text(moment.pixel());
    if (s.line.from == s.line.to)
        return {part::start, {}, fmt::format("Both ends are one point, so {} is all.", pixel)};
    const Term slope = s.slope_term();
    if (moment.index == 0)
        return {part::start,
                {real_sum(s.slope, slope, slope.value(), NumberType::native)},
                fmt::format("The walk starts at {} and takes whole steps along {}, the longer "
                            "side.",
                            pixel, s.axes.along)};

    const auto& sample = moment.as<Sample>();
    const double value = s.axes.across_of(sample.point);
    const Term last =
        Term::real(s.axes.across + "ₖ", s.axes.across_of(moment.before<Sample>().point));
    const Term m = Term::real(s.slope, slope.value());
    return {part::straight,
            {real_sum({s.axes.across + "ₖ₊₁", s.axes.across}, s.forward ? last + m : last - m,
                      value, moment.number(), decimals_to_round(value, s.rounding))},
            fmt::format("{} = {} rounds {}to {}{}, which lights {}.", s.axes.across,
                        s.shown(sample.point), s.rounding == Rounding::down ? "down " : "",
                        real_shown(s.axes.across_of(sample.pixel)),
                        std::string(remark(value, s.rounding)), pixel)};
}

std::string legend(const Job& job) {
    const Setting s(job);
    return fmt::format("{} changes by {} at each step, and is rounded {}.", s.axes.across, s.slope,
                       s.rounding == Rounding::down ? "down" : "to the nearest pixel, halves up");
}

Texts cells(const Moment& moment) {
    const Setting s(moment.job);
    const RealPoint point = moment.as<Sample>().point;
    const std::string along = real_shown(s.axes.along_of(point));
    return {s.axes.swapped ? s.shown(point) : along, s.axes.swapped ? along : s.shown(point),
            point_text(moment.pixel())};
}

} // namespace dda

namespace distance {

Code code(const Job& /*job*/) {
    return {{0, "Δx = x₁ − x₀,  Δy = y₁ − y₀"},
            {0, "cut the bounding box into n strips"},
            {part::loop, "each worker, for each pixel of its strip:"},
            {part::loop, "  c = Δy(x − x₀) − Δx(y − y₀)"},
            {part::loop, "  d = |c|/√(Δx² + Δy²)"},
            {part::loop, "  if d < ½:  plot (x, y)"}};
}

std::string shown(const Sample& sample) {
    return real_shown(sample.parameter, decimals_to_round(sample.parameter));
}

Account account(const Moment& moment) {
    const Line line = std::get<Line>(moment.job.geometry);
    const auto& sample = moment.as<Sample>();
    Account result{part::straight,
                   {},
                   fmt::format("{} lies {} px from the line, which is under ½, so it is lit.",
                               point_text(sample.pixel), shown(sample))};
    if (line.from == line.to)
        return result;
    const Term dx = Term::whole("Δx", line.to.x - line.from.x);
    const Term dy = Term::whole("Δy", line.to.y - line.from.y);
    const Term cross = dy * (Term::whole("x", sample.pixel.x) - Term::whole("x₀", line.from.x)) -
                       dx * (Term::whole("y", sample.pixel.y) - Term::whole("y₀", line.from.y));
    const Term c = Term::quarters("c", cross.exact_quarters());
    result.sums = {given("c", cross),
                   real_sum("d", magnitude(c) / root(squared(dx) + squared(dy)), sample.parameter,
                            moment.number(), decimals_to_round(sample.parameter))};
    return result;
}

Marks marks(const Moment& moment) {
    return {.candidates = {moment.pixel()}, .point = moment.as<Sample>().point};
}

std::string legend(const Job& /*job*/) {
    return "d is the pixel's distance from the line. Only the pixels with d under ½ are listed.";
}

Texts cells(const Moment& moment) {
    return {shown(moment.as<Sample>()), point_text(moment.pixel())};
}

} // namespace distance

} // namespace

const Tutor dda_line_tutor{dda::code,
                           dda::account,
                           sample_marks,
                           dda::legend,
                           [](const Job&) {
                               return Texts{"x", "y", "pixel"};
                           },
                           dda::cells};

const Tutor distance_line_tutor{distance::code,
                                distance::account,
                                distance::marks,
                                distance::legend,
                                [](const Job&) {
                                    return Texts{"d", "pixel"};
                                },
                                distance::cells};

} // namespace rasterlab::lessons
