#include "ui/views/pane_result.hpp"

#include "analysis/number_report.hpp"
#include "base/text.hpp"
#include "ui/canvas/painting.hpp"

namespace rasterlab::ui {
namespace {

constexpr std::size_t plot_stretches = 360;

std::vector<PlotPoint> plot_of(const PixelSet& outline, const Geometry& geometry,
                               const CancelFlag* cancel) {
    const TrueCurve curve(geometry);
    const auto point_at = [&](Point pixel) {
        stop_if(cancel);
        return PlotPoint{static_cast<float>(curve.position(pixel)),
                         static_cast<float>(curve.nearest(pixel).distance), pixel};
    };
    std::vector<PlotPoint> points;
    if (outline.size() <= std::int64_t{2 * plot_stretches}) {
        outline.for_each([&](Point pixel) { points.push_back(point_at(pixel)); });
    } else {
        constexpr float none = -1;
        points.assign(2 * plot_stretches, {none});
        outline.for_each([&](Point pixel) {
            const PlotPoint point = point_at(pixel);
            const std::size_t stretch = std::min(
                static_cast<std::size_t>(point.position * plot_stretches), plot_stretches - 1);
            if (PlotPoint& low = points[2 * stretch];
                low.position == none || point.error < low.error)
                low = point;
            if (PlotPoint& high = points[2 * stretch + 1];
                high.position == none || point.error > high.error)
                high = point;
        });
        std::erase_if(points, [](const PlotPoint& point) { return point.position == none; });
    }
    std::sort(points.begin(), points.end(),
              [](const PlotPoint& a, const PlotPoint& b) { return a.position < b.position; });
    return points;
}

} // namespace

bool is_quick(const PaneRequest& request) {
    const std::int64_t reference = request.reference ? measuring_size(*request.reference) : 0;
    return std::max(measuring_size(request.job), reference) <= (request.plot ? 5'000 : 20'000) &&
           request.job.options.number == NumberType::native;
}

PaneResult measure_pane(const PaneRequest& request, const CancelFlag* cancel) {
    const Job& job = request.job;
    if (measuring_size(job) > max_window_steps)
        return {};
    Measurement measured = measure(job, cancel);
    stop_if(cancel);
    PaneResult result{true, std::move(measured.picture), std::move(measured.accuracy),
                      time_to_draw(job)};
    if (request.cost)
        result.cost = count_operations(job);
    if (request.reference && measuring_size(*request.reference) <= max_window_steps) {
        const Picture reference = picture_of(*request.reference, whole_plane, cancel);
        result.extra = result.picture.pixels.without(reference.pixels);
        result.missing = reference.pixels.without(result.picture.pixels);
    }
    if (request.plot && outline_of(job) == job)
        result.plot = plot_of(result.picture.pixels, job.geometry, cancel);
    else if (request.plot)
        result.plot =
            plot_of(picture_of(outline_of(job), whole_plane, cancel).pixels, job.geometry, cancel);
    if (request.runs)
        result.runs = outline_runs(result.picture.pixels, job.geometry);
    if (const auto report = number_report(job)) {
        result.number_note = joined(report->sentences, " ");
        result.number_failed = report->harmed();
    }
    return result;
}

} // namespace rasterlab::ui
