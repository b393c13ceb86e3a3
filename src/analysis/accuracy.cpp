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
    if (pixels.is_symmetric(x_sum, y_sum))
        return {};
    const PixelSet left_right = pixels.flipped_x(x_sum);
    if (e.angle != 0)
        return pixels.without(left_right.flipped_y(y_sum));
    const PixelSet up_down = pixels.flipped_y(y_sum);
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

// Calls visit(pixel, coverage, copies). With `fold`, one quadrant speaks for a symmetric outline,
// at a quarter of the cost.
template <class Visit>
void visit_pixels(const Picture& picture, const Geometry& geometry, bool fold,
                  const CancelFlag* cancel, const Visit& visit) {
    const RealPoint center = fold ? curve_of(geometry).center : RealPoint{};
    const Point from =
        fold ? origin_of(geometry) : Point{picture.pixels.bounds().x0, picture.pixels.bounds().y0};

    auto partial = std::partition_point(picture.partial.begin(), picture.partial.end(),
                                        [&](const Write& write) { return write.y < from.y; });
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
            visit(pixel, is_partial ? partial->coverage : 1.0, copies);
        }
    }
}

// A test that needs no root: a step of `reach` along the gradient g changes F by reach·|g|, less at
// most reach²·max(rx², ry²). If that is enough to cross zero, the curve is within reach.
bool surely_within(const RealEllipse& e, Point pixel, double reach) {
    const double x = pixel.x - e.center.x;
    const double y = pixel.y - e.center.y;
    const double rx2 = e.rx * e.rx;
    const double ry2 = e.ry * e.ry;
    const double needed =
        std::abs(ry2 * x * x + rx2 * y * y - rx2 * ry2) + reach * reach * std::max(rx2, ry2);
    return needed * needed < 4 * reach * reach * (ry2 * x * ry2 * x + rx2 * y * rx2 * y);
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
    ErrorSums sums(curve);
    visit_pixels(
        picture, geometry, is_upright_on_grid(geometry) && accuracy.unmirrored.empty(), cancel,
        [&](Point pixel, double coverage, int copies) { sums.add(pixel, coverage, copies); });
    sums.report(accuracy);
    return accuracy;
}

Soundness soundness_of(const Picture& picture, Ellipse ellipse) {
    const TrueCurve curve(ellipse);
    const RealEllipse real = to_real(ellipse);
    Soundness soundness{.one_piece = count_pieces(picture.pixels) == 1,
                        .has_tips = missing_tips_of(picture.pixels, ellipse).empty(),
                        .symmetric =
                            picture.pixels.is_symmetric(std::int64_t{2} * ellipse.center.x,
                                                        std::int64_t{2} * ellipse.center.y)};
    visit_pixels(picture, ellipse, soundness.symmetric, nullptr,
                 [&](Point pixel, double coverage, int /*copies*/) {
                     if (!surely_within(real, pixel, std::min(soundness.max_error / coverage, 1.0)))
                         soundness.max_error =
                             std::max(soundness.max_error, coverage * curve.error(pixel));
                 });
    return soundness;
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

void require_measurable(const Job& job) {
    require_small_enough(
        job, measuring_size(job),
        job.method->has.step && job.options.thickness == 0
            ? "give a larger --step"
            : "give a smaller or thinner shape, or list a part with pixels --clip");
}

} // namespace rasterlab
