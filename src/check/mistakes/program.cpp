#include "check/mistakes/program.hpp"

#include "check/mistakes/changed_walks.hpp"

#include <numbers>

namespace rasterlab::check {
namespace {

constexpr std::int64_t first_look = 256; // steps; most walks are turned down within them

struct Refused {};

double from_quarters(std::int64_t quarters) { return static_cast<double>(quarters) / 4; }

Node node_of(const Job& job, const Lane& lane, std::size_t index) {
    const Step& step = lane.steps[index];
    Node node{.pixel = step.pixel(), .is_start = index == 0};
    if (const auto* choice = std::get_if<Choice>(&step.what)) {
        node.p = choice->is_start ? blank : from_quarters(choice->p);
        node.after = node.next = from_quarters(choice->p_next);
        node.u = from_quarters(choice->u);
        node.v = from_quarters(choice->v);
        node.region = choice->region;
        const auto* following = index + 1 < lane.steps.size()
                                    ? std::get_if<Choice>(&lane.steps[index + 1].what)
                                    : nullptr;
        if (following && following->is_start)
            node.next = from_quarters(following->p_next);
    } else if (const auto* sample = std::get_if<Sample>(&step.what)) {
        node.point = sample->point;
        node.angle = job.method->has.step ? sample->parameter : blank;
    } else {
        node.point = std::get<Blend>(step.what).point;
    }
    return node;
}

bool recorded_walk(const Job& job, const TakeNode& take) {
    Trace trace = record(job, first_look);
    std::size_t done = 0;
    if (trace.stopped) {
        for (const Lane& lane = trace.lanes.front(); done + 1 < lane.steps.size(); ++done)
            if (!lane.repeats_pixel(done) && !take(node_of(job, lane, done)))
                return false;
        trace = record(job);
    }
    for (const Lane& lane : trace.lanes) {
        for (std::size_t index = done; index < lane.steps.size(); ++index)
            if (!lane.repeats_pixel(index) && !take(node_of(job, lane, index)))
                return false;
        done = 0;
    }
    return true;
}

// Rounds a sampled point as the changed program would, once it is mirrored and moved.
Point rounded(RealPoint point, Point origin, Cut how) {
    const auto one = [&](double value, Coord centre) {
        // A value that is whole but for the last bits, such as 10·cos 90°, is cut as it stands.
        return how == Cut::toward_centre || how == Cut::nearest
                   ? static_cast<Coord>(cut(value, how))
                   : static_cast<Coord>(cut(value + centre, how)) - centre;
    };
    return {one(point.x, origin.x), one(point.y, origin.y)};
}

bool resamples(const Program& program) {
    return !has_changed_walk(program.job) &&
           (program.changes->rounding != Cut::none || program.changes->degrees_as_radians);
}

Node resampled(Node node, const Program& program) {
    const Changes& changes = *program.changes;
    if (std::isnan(node.point.x))
        return node;
    if (!std::isnan(node.angle)) { // afresh, since the library makes halves exact
        const RealEllipse curve = curve_of(program.job.geometry);
        const double theta =
            changes.degrees_as_radians ? node.angle : node.angle * std::numbers::pi / 180;
        node.point = {curve.rx * std::cos(theta), curve.ry * std::sin(theta)};
    }
    node.pixel = rounded(node.point, origin_of(program.job.geometry),
                         changes.rounding == Cut::none ? Cut::nearest : changes.rounding);
    return node;
}

} // namespace

bool walk(const Program& program, const TakeNode& take) {
    if (!program.changes)
        return recorded_walk(program.job, take);
    const Changes& changes = *program.changes;
    const TakeNode skipping = [&](const Node& node) { return node.is_start || take(node); };
    const TakeNode& pass = changes.no_start ? skipping : take;
    if (has_changed_walk(program.job))
        return changed_walk(program.job, changes, pass);
    return recorded_walk(program.job, [&](const Node& node) {
        return pass(resamples(program) ? resampled(node, program) : node);
    });
}

bool plot(const Program& program, const std::function<bool(Span)>& take) {
    const Point shift = program.shift;
    if (!program.changes) {
        try {
            draw(program.job, [&](std::span<const Write> writes, int /*worker*/) {
                for (const Write& w : writes)
                    if (!take({w.x0 + shift.x, w.x1 + shift.x, w.y + shift.y}))
                        throw Refused{};
            });
            return true;
        } catch (const Refused&) {
            return false;
        }
    }
    const Point origin = origin_of(program.job.geometry);
    const auto images = static_cast<unsigned>(program.job.method->images);
    const Changes& changes = *program.changes;
    const bool cuts_each_image = resamples(program) && changes.rounding != Cut::none;
    return walk(program, [&](const Node& node) {
        for (unsigned k = 0; k < images; ++k) {
            if (changes.images != 0 && (changes.images >> k & 1U) == 0)
                continue;
            Point pixel = image_of(node.pixel, k);
            if (cuts_each_image) {
                const Point sign = image_of({1, 1}, k);
                const RealPoint p = k < 4 ? node.point : RealPoint{node.point.y, node.point.x};
                pixel = rounded({sign.x * p.x, sign.y * p.y}, origin, changes.rounding);
            }
            pixel = pixel + origin + shift;
            if (!take({pixel.x, pixel.x, pixel.y}))
                return false;
        }
        return true;
    });
}

std::vector<Node> nodes_of(const Program& program) {
    std::vector<Node> nodes;
    walk(program, [&](const Node& node) {
        nodes.push_back(node);
        return true;
    });
    return nodes;
}

std::vector<Point> starts_of(const Program& program) {
    const Point origin = origin_of(program.job.geometry) + program.shift;
    const Lesson lesson = program.job.method->lesson;
    const bool has_workers =
        lesson == Lesson::line_parallel || lesson == Lesson::ellipse_midpoint_parallel;
    std::vector<Point> starts;
    walk(program, [&](const Node& node) {
        if (node.is_start)
            starts.push_back(node.pixel + origin);
        return has_workers;
    });
    return starts;
}

} // namespace rasterlab::check
