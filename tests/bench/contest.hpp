// What the raster benchmark draws, and who draws it.
#pragma once

#include <rasterlab/canvas.hpp>

#include <functional>
#include <string>
#include <vector>

namespace rasterlab::bench {

enum class Case : std::uint8_t { ellipse, fill, line };

// Opaque in every contestant's format, with bytes that differ, so that memset is no short cut.
inline constexpr std::uint32_t ink = 0xFF'20'90'E0;

// An ellipse, or the line from center − half to center + half.
struct Figure {
    Point center;
    Point half;
    Ellipse ellipse() const { return {center, half.x, half.y}; }
    Line line() const { return {center - half, center + half}; }
};

struct Contest {
    Case kind;
    Canvas canvas;
    std::vector<std::vector<Figure>> parts; // timed one by one
};

// Contestants that share a name are ways to use one library, and the fastest counts.
struct Contestant {
    std::string name;
    std::function<void(std::size_t part)> draw;
};

// Makes a contestant from its three calls. `finish` ends each part.
template <class Outline, class Fill, class Segment, class Finish = void (*)()>
Contestant contestant(
    std::string name, const Contest& contest, Outline outline, Fill fill, Segment segment,
    Finish finish = [] {}) {
    return {std::move(name), [=, &contest](std::size_t part) {
                const auto each = [&](const auto& draw, auto shape) {
                    for (const Figure& figure : contest.parts[part])
                        draw(shape(figure));
                };
                switch (contest.kind) {
                case Case::ellipse: each(outline, [](Figure f) { return f.ellipse(); }); break;
                case Case::fill: each(fill, [](Figure f) { return f.ellipse(); }); break;
                case Case::line: each(segment, [](Figure f) { return f.line(); }); break;
                }
                finish();
            }};
}

// The readable methods, into any sink.
template <class Sink> void draw_plainly(const Contest& contest, Figure figure, Sink&& sink) {
    const Rect clip = contest.canvas.area();
    switch (contest.kind) {
    case Case::ellipse: return ellipse_exact(figure.ellipse(), clip, sink);
    case Case::fill: return fill_exact(figure.ellipse(), clip, sink);
    case Case::line: return line_bresenham(figure.line(), clip, sink);
    }
}

std::vector<Contestant> peers(const Contest& contest);

// Ways to make our stores from a list prepared beforehand, all named "floor".
std::vector<Contestant> floors(const Contest& contest);

} // namespace rasterlab::bench
