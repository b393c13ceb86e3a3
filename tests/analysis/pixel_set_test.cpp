#include "analysis/picture.hpp"
#include "analysis/runs.hpp"
#include "support/dice.hpp"
#include "support/plain_geometry.hpp"

#include <doctest/doctest.h>

using namespace rasterlab;
using namespace rasterlab::test;

namespace {

// Also holds the set to its order, and to runs that do not touch.
template <class Move> Cells moved(const PixelSet& set, const Move& move) {
    const auto runs = set.runs();
    for (std::size_t k = 1; k < runs.size(); ++k)
        REQUIRE(std::pair(runs[k - 1].y, runs[k - 1].x1 + 1) < std::pair(runs[k].y, runs[k].x0));
    Cells cells;
    set.for_each([&](Point pixel) { cells.insert(move(pixel.x, pixel.y)); });
    REQUIRE(set.size() == std::ssize(cells));
    return cells;
}

Cells cells_of(const PixelSet& set) {
    return moved(set, [](Coord x, Coord y) { return Cell{x, y}; });
}

std::string runs_of(std::string_view method, const Geometry& geometry,
                    const Options& options = {}) {
    const Job job = make_job(method_named(kind_of(geometry), method), geometry, options);
    return runs_text(outline_runs(picture_of(job).pixels, geometry));
}

} // namespace

TEST_CASE("a PixelSet behaves as a plain set") {
    Dice dice(1);
    for (int round = 0; round < 200; ++round) {
        std::array<Cells, 2> plain;
        std::array<PixelSet, 2> sets;
        for (std::size_t k = 0; k < 2; ++k) {
            std::vector<Span> spans(static_cast<std::size_t>(dice.between(0, 30)));
            Cells twice;
            for (Span& span : spans) {
                const Point at = dice.point(round % 4 == 0 ? 1000 : 6);
                span = {at.x, at.x + dice.between(0, 4), at.y};
                for (Coord x = span.x0; x <= span.x1; ++x)
                    if (!plain[k].insert({x, at.y}).second)
                        twice.insert({x, at.y});
            }
            std::vector<Span> overlaps;
            sets[k] = PixelSet(spans, &overlaps);
            CHECK(cells_of(sets[k]) == plain[k]);
            CHECK(cells_of(PixelSet(overlaps)) == twice);
        }
        const PixelSet& set = sets[0];
        const Point probe = dice.point(6);
        CHECK(set.contains(probe) == plain[0].contains({probe.x, probe.y}));
        CHECK(moved(set.transposed(), [](Coord x, Coord y) { return Cell{y, x}; }) == plain[0]);
        CHECK(moved(set.flipped_x(3), [](Coord x, Coord y) { return Cell{3 - x, y}; }) == plain[0]);
        CHECK(moved(set.flipped_y(-4), [](Coord x, Coord y) {
                  return Cell{x, -4 - y};
              }) == plain[0]);
        std::erase_if(plain[0], [&](Cell cell) { return plain[1].contains(cell); });
        CHECK(cells_of(set.without(sets[1])) == plain[0]);
    }
}

TEST_CASE("symmetry needs both mirrors, not only a half turn") {
    const auto symmetric = [](const std::vector<Point>& pixels) {
        return PixelSet::of(pixels).is_symmetric(1, 0);
    };
    CHECK(symmetric({{-1, 2}, {2, 2}, {-1, -2}, {2, -2}, {0, 0}, {1, 0}}));
    CHECK_FALSE(symmetric({{-1, 2}, {2, -2}}));
    CHECK_FALSE(symmetric({{-1, 2}, {2, 2}}));
    CHECK_FALSE(symmetric({{-1, 2}, {-1, -2}}));
}

TEST_CASE("a picture knows every write, repeat and coverage") {
    for (const Options& options : {Options{}, Options{.fill = true}}) {
        for_seeded_jobs(2, 15, 25, options, [](const Job& job, const std::string& what) {
            INFO(what);
            const Tally tally(job);
            const Picture picture = picture_of(job);
            CHECK(cells_of(picture.pixels) == tally.cells());
            CHECK(picture.writes - picture.pixels.size() == tally.repeats());
            Cells twice;
            std::map<Cell, double> coverage;
            for (const auto& [cell, writes] : tally.writes) {
                coverage[cell] = picture.coverage({cell.first, cell.second});
                if (writes > 1)
                    twice.insert(cell);
            }
            CHECK(cells_of(picture.repeated) == twice);
            CHECK(coverage == tally.coverage);
        });
    }
}

TEST_CASE("run lengths follow the outline") {
    CHECK(runs_of("midpoint", Ellipse{{}, 8, 6}) == "7 2 1 1 5");
    CHECK(runs_of("midpoint", Ellipse{{}, 8, 6}, {.fill = true}) == "7 2 1 1 5");
    CHECK(runs_of("exact", Ellipse{{}, 2, 3}) == "3 1 3");
    CHECK(runs_of("exact", Ellipse{{}, 15, 1}) == "25 3");
    CHECK(runs_of("exact", Ellipse{{}, 0, 4}) == "9");
    CHECK(runs_of("bresenham", Line{{20, 10}, {30, 18}}) == "1 1 2 1 1 1 2 1 1");
    CHECK(runs_of("bresenham", Line{{1, 4}, {0, 0}}) == "3 2");

    const Job job = make_job(method_named(ShapeKind::circle, "midpoint"), Circle{{}, 5});
    const std::vector<OutlineRun> runs = outline_runs(picture_of(job).pixels, job.geometry);
    CHECK(runs.front() == OutlineRun{{-2, 5}, {2, 5}});
    CHECK(runs.back() == OutlineRun{{5, 2}, {5, -2}});
    CHECK(runs_text(runs, 2) == "5 1 …");
}
