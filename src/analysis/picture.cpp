#include "analysis/picture.hpp"

#include <tuple>

namespace rasterlab {
namespace {

bool in_reading_order(const Write& a, const Write& b) {
    return std::tie(a.y, a.x0) < std::tie(b.y, b.x0);
}

Picture from_spans(std::vector<Span> spans) {
    Picture picture;
    for (const Span& span : spans)
        picture.writes += span.length();
    std::vector<Span> overlaps;
    picture.pixels = PixelSet(std::move(spans), &overlaps);
    picture.repeated = PixelSet(std::move(overlaps));
    return picture;
}

} // namespace

double Picture::coverage(Point pixel) const {
    const auto found = std::lower_bound(partial.begin(), partial.end(),
                                        Write{pixel.x, pixel.x, pixel.y}, in_reading_order);
    if (found != partial.end() && found->x0 == pixel.x && found->y == pixel.y)
        return found->coverage;
    return pixels.contains(pixel) ? 1 : 0;
}

Picture picture_of(const Job& job, Rect clip, const CancelFlag* cancel) {
    std::vector<Span> spans;
    spans.reserve(static_cast<std::size_t>(
        std::min<std::int64_t>(estimated_steps(job, clip) * job.method->images, 1 << 20)));
    std::vector<Write> partial;
    const auto gather = [&](std::span<const Write> writes, int /*worker*/) {
        stop_if(cancel);
        for (const Write& write : writes) {
            spans.push_back({write.x0, write.x1, write.y});
            if (write.coverage < 1)
                partial.push_back(write);
        }
    };
    const Ending ending = draw(job, gather, clip);
    Picture picture = from_spans(std::move(spans));
    std::sort(partial.begin(), partial.end(),
              [](const Write& a, const Write& b) { return in_reading_order(a, b); });
    picture.partial = std::move(partial);
    picture.stopped = ending == Ending::stopped;
    return picture;
}

Picture picture_of(std::span<const Point> writes) {
    std::vector<Span> spans;
    spans.reserve(writes.size());
    for (const Point pixel : writes)
        spans.push_back({pixel.x, pixel.x, pixel.y});
    return from_spans(std::move(spans));
}

} // namespace rasterlab
