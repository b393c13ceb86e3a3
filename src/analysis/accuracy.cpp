#include "analysis/accuracy.hpp"

namespace rasterlab {
namespace {

bool is_upright_on_grid(const Geometry& geometry) {
    return kind_of(geometry) != ShapeKind::line && !std::holds_alternative<RealEllipse>(geometry);
}

// An upright ellipse mirrors in both axes, and a turned one through its centre, where that is on
// the grid. Lines break their ties one way, so they promise no symmetry.
PixelSet unmirrored_in(const PixelSet& pixels, const Geometry& geometry) {
    if (kind_of(geometry) == ShapeKind::line)
        return {};
    const RealEllipse e = curve_of(geometry);
    const std::int64_t x_sum = std::llround(2 * e.center.x);
    const std::int64_t y_sum = std::llround(2 * e.center.y);
    if (static_cast<double>(x_sum) != 2 * e.center.x ||
        static_cast<double>(y_sum) != 2 * e.center.y)
        return {};
    const PixelSet left_right = pixels.flipped_x(x_sum);
    if (e.angle != 0)
        return pixels.without(left_right.flipped_y(y_sum));
    const PixelSet up_down = pixels.flipped_y(y_sum);
    if (left_right == pixels && up_down == pixels)
        return {};
    return pixels.without(left_right.without(left_right.without(up_down)));
}

std::vector<Point> missing_tips_of(const PixelSet& pixels, const Geometry& geometry) {
    std::vector<Point> tips;
    if (const auto* line = std::get_if<Line>(&geometry)) {
        tips = {line->from, line->to};
    } else if (is_upright_on_grid(geometry)) {
        const Rect box = bounds_of(geometry);
        const Point middle = origin_of(geometry);
        tips = {{box.x1, middle.y}, {middle.x, box.y1}, {box.x0, middle.y}, {middle.x, box.y0}};
    }
    std::erase_if(tips, [&](Point tip) { return pixels.contains(tip); });
    return tips;
}

class ErrorSums {
public:
    explicit ErrorSums(const TrueCurve& curve) : curve_(curve) {}

    // `copies` pixels have this one's error.
    void add(Point pixel, double coverage, int copies) {
        const double error = curve_.error(pixel);
        squares_ += copies * coverage * error * error;
        weight_ += copies * coverage;
        if (coverage * error > largest_) {
            largest_ = coverage * error;
            worst_ = pixel;
        }
    }

    void report(Accuracy& accuracy) const {
        accuracy.max_error = std::max(largest_, 0.0);
        accuracy.rms_error = weight_ > 0 ? std::sqrt(squares_ / weight_) : 0;
        accuracy.worst = worst_;
    }

private:
    const TrueCurve& curve_;
    double squares_ = 0;
    double weight_ = 0;
    double largest_ = -1;
    Point worst_;
};

void measure_errors(const Picture& picture, const TrueCurve& curve, Accuracy& accuracy,
                    const CancelFlag* cancel) {
    // One quadrant speaks for a symmetric outline, at a quarter of the cost.
    const bool fold = is_upright_on_grid(curve.geometry()) && accuracy.unmirrored.empty();
    const RealPoint center = fold ? curve_of(curve.geometry()).center : RealPoint{};
    const Point from = fold ? origin_of(curve.geometry())
                            : Point{picture.pixels.bounds().x0, picture.pixels.bounds().y0};

    ErrorSums sums(curve);
    auto partial = picture.partial.begin();
    for (const Span& run : picture.pixels.rows(from.y, picture.pixels.bounds().y1)) {
        stop_if(cancel);
        for (Point pixel{std::max(run.x0, from.x), run.y}; pixel.x <= run.x1; ++pixel.x) {
            while (partial != picture.partial.end() &&
                   std::pair(partial->y, partial->x0) < std::pair(pixel.y, pixel.x))
                ++partial;
            const bool is_partial =
                partial != picture.partial.end() && Point{partial->x0, partial->y} == pixel;
            const int copies =
                fold ? (pixel.x == center.x ? 1 : 2) * (pixel.y == center.y ? 1 : 2) : 1;
            sums.add(pixel, is_partial ? partial->coverage : 1, copies);
        }
    }
    sums.report(accuracy);
}

Job without_fill(Job job) {
    job.options.fill = false;
    return job;
}

} // namespace

Accuracy accuracy_of(const Picture& picture, const Geometry& geometry, const CancelFlag* cancel) {
    const TrueCurve curve(geometry);
    Connectivity connectivity = connectivity_of(picture.pixels, curve);
    stop_if(cancel);
    Accuracy accuracy{.pixels = picture.pixels.size(),
                      .repeats = picture.writes - picture.pixels.size(),
                      .pieces = connectivity.pieces,
                      .closed = connectivity.closed,
                      .gaps = std::move(connectivity.gaps),
                      .missing_tips = missing_tips_of(picture.pixels, geometry),
                      .unmirrored = unmirrored_in(picture.pixels, geometry)};
    measure_errors(picture, curve, accuracy, cancel);
    return accuracy;
}

Measurement measure(const Job& job, const CancelFlag* cancel) {
    Measurement result{picture_of(without_fill(job), whole_plane, cancel)};
    result.accuracy = accuracy_of(result.picture, job.geometry, cancel);
    if (job.options.fill) {
        result.picture = picture_of(job, whole_plane, cancel);
        Connectivity solid = connectivity_of(result.picture.pixels, TrueCurve(job.geometry));
        result.accuracy.pixels = result.picture.pixels.size();
        result.accuracy.repeats = result.picture.writes - result.accuracy.pixels;
        result.accuracy.pieces = solid.pieces;
        result.accuracy.closed = solid.closed;
        result.accuracy.gaps = std::move(solid.gaps);
    }
    return result;
}

std::int64_t measuring_size(const Job& job) {
    return std::max(estimated_steps(job) * job.method->images, estimated_pixels(without_fill(job)));
}

} // namespace rasterlab
