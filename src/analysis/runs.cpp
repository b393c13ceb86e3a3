#include "analysis/runs.hpp"

namespace rasterlab {
namespace {

// Single pixels that stand on one another become one vertical run.
void append(std::vector<OutlineRun>& runs, OutlineRun run) {
    const auto in_column = [&](const OutlineRun& other) {
        return other.first.x == run.first.x && other.last.x == run.first.x;
    };
    if (!runs.empty() && in_column(run) && in_column(runs.back()) &&
        std::abs(std::int64_t{runs.back().last.y} - run.first.y) == 1)
        runs.back().last = run.last;
    else
        runs.push_back(run);
}

std::vector<OutlineRun> along_line(std::span<const Span> spans, Line line) {
    std::vector<OutlineRun> runs;
    for (std::size_t k = 0; k < spans.size(); ++k) {
        const Span span = spans[line.from.y <= line.to.y ? k : spans.size() - 1 - k];
        const Point left{span.x0, span.y};
        const Point right{span.x1, span.y};
        append(runs, line.from.x <= line.to.x ? OutlineRun{left, right} : OutlineRun{right, left});
    }
    return runs;
}

std::vector<OutlineRun> along_curve(const PixelSet& pixels) {
    const auto spans = pixels.runs();
    const auto tip = std::find_if(spans.begin(), spans.end(),
                                  [&](Span span) { return span.x1 == pixels.bounds().x1; });
    std::vector<OutlineRun> runs;
    for (auto next = spans.end(); next != tip;) {
        const Span span = *--next;
        if (runs.empty()) {
            runs.push_back({{span.x0, span.y}, {span.x1, span.y}});
            continue;
        }
        const Point reached = runs.back().last;
        if (span.y == reached.y || span.x1 < reached.x) // the far side of the curve
            continue;
        // A span that reaches back under the row above is the inside of the shape.
        const Coord from = span.x0 >= reached.x ? span.x0 : std::min(reached.x + 1, span.x1);
        append(runs, {{from, span.y}, {span.x1, span.y}});
    }
    return runs;
}

} // namespace

std::vector<OutlineRun> outline_runs(const PixelSet& pixels, const Geometry& geometry) {
    const auto* line = std::get_if<Line>(&geometry);
    return line ? along_line(pixels.runs(), *line) : along_curve(pixels);
}

std::string runs_text(const std::vector<OutlineRun>& runs, std::size_t most) {
    std::string text;
    for (std::size_t k = 0; k < std::min(runs.size(), most); ++k)
        text += (k == 0 ? "" : " ") + std::to_string(runs[k].length());
    return runs.size() > most ? text + " …" : text;
}

} // namespace rasterlab
