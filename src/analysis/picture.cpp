#include "analysis/picture.hpp"

#include "scene/reading_order.hpp"

namespace rasterlab {
namespace {

// Joins each span to the one before it on the same track, where the two touch. A method's mirror
// images take the tracks in turn, so memory follows the runs however often a pixel is written.
class SpanGatherer {
public:
    // Gives the part of `span` that the track had already, which is mostly empty.
    Span add(Span span, std::size_t track) {
        if (latest_[track] != 0) {
            Span& open = spans[latest_[track] - 1];
            if (open.y == span.y && span.x0 - 1 <= open.x1 && open.x0 - 1 <= span.x1) {
                const Span shared{std::max(open.x0, span.x0), std::min(open.x1, span.x1), span.y};
                open = {std::min(open.x0, span.x0), std::max(open.x1, span.x1), span.y};
                return shared;
            }
        }
        spans.push_back(span);
        latest_[track] = spans.size();
        return {0, -1, 0};
    }

    std::vector<Span> spans;

private:
    std::array<std::size_t, 8> latest_{};
};

class Painter {
public:
    Painter(int tracks, std::int64_t expected_spans, Repeats repeats)
        : tracks_(static_cast<std::size_t>(std::min(tracks, 8))), repeats_(repeats) {
        lit_.spans.reserve(
            static_cast<std::size_t>(std::min<std::int64_t>(expected_spans, 1 << 20)));
    }

    void add(const Write& write) {
        const Span span{write.x0, write.x1, write.y};
        picture_.writes += span.length();
        if (write.coverage < 1) {
            if (picture_.partial.empty())
                picture_.partial.reserve(2 * lit_.spans.capacity());
            picture_.partial.push_back(write);
        }
        const Span shared = lit_.add(span, track_);
        if (repeats_ == Repeats::located && shared.length() > 0)
            repeated_.add(shared, track_);
        track_ = track_ + 1 == tracks_ ? 0 : track_ + 1;
    }

    Picture finish() {
        picture_.pixels = PixelSet(std::move(lit_.spans),
                                   repeats_ == Repeats::located ? &repeated_.spans : nullptr);
        picture_.repeated = PixelSet(std::move(repeated_.spans));
        sort_in_reading_order(picture_.partial);
        return std::move(picture_);
    }

private:
    std::size_t tracks_;
    Repeats repeats_;
    std::size_t track_ = 0;
    SpanGatherer lit_;
    SpanGatherer repeated_;
    Picture picture_;
};

} // namespace

double Picture::coverage(Point pixel) const {
    const auto found = std::lower_bound(partial.begin(), partial.end(),
                                        Write{pixel.x, pixel.x, pixel.y}, ReadingOrder{});
    if (found != partial.end() && found->x0 == pixel.x && found->y == pixel.y)
        return found->coverage;
    return pixels.contains(pixel) ? 1 : 0;
}

Picture picture_of(const Job& job, Rect clip, const CancelFlag* cancel, Repeats repeats) {
    const int tracks = job.method->images * (job.method->has.coverage ? 2 : 1);
    Painter painter(tracks, estimated_steps(job, clip) * job.method->images, repeats);
    const auto gather = [&](std::span<const Write> writes, int /*worker*/) {
        stop_if(cancel);
        for (const Write& write : writes)
            painter.add(write);
    };
    const Ending ending = draw(job, gather, clip);
    Picture picture = painter.finish();
    picture.stopped = ending == Ending::stopped;
    return picture;
}

Picture picture_of(std::span<const Point> writes) {
    Painter painter(1, std::ssize(writes), Repeats::located);
    for (const Point pixel : writes)
        painter.add({pixel.x, pixel.x, pixel.y});
    return painter.finish();
}

} // namespace rasterlab
