// Every method at the edges of its input: zero radii, the largest shapes, and what is refused.
#include "raster/reference.hpp"

#include <rasterlab/raster.hpp>

#include <limits>

using namespace rasterlab;
using namespace rasterlab::test;

namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr double infinite = std::numeric_limits<double>::infinity();

auto any_coverage(Pixels& sink) {
    return [&sink](Coord x, Coord y, double /*coverage*/) { sink(x, y); };
}

std::vector<Pixels> outlines(RealEllipse e) {
    return {DRAWN(ellipse_exact(e, sink)), DRAWN(curve_polynomial(e, sink)),
            DRAWN(curve_dda(e, sink)), DRAWN(curve_trig(e, sink))};
}

std::vector<Pixels> outlines(Ellipse e) {
    return {DRAWN(ellipse_exact(e, sink)),     DRAWN(ellipse_exact(e, whole_plane, sink)),
            DRAWN(ellipse_midpoint(e, sink)),  DRAWN(ellipse_midpoint_reverse(e, sink)),
            DRAWN(ellipse_bresenham(e, sink)), DRAWN(ellipse_wu(e, any_coverage(sink))),
            DRAWN(curve_polynomial(e, sink)),  DRAWN(curve_dda(e, sink)),
            DRAWN(curve_trig(e, sink)),        DRAWN(curve_incremental(e, sink))};
}

std::vector<Pixels> outlines(Circle c) {
    return {DRAWN(circle_exact(c, sink)),     DRAWN(circle_midpoint(c, sink)),
            DRAWN(circle_bresenham(c, sink)), DRAWN(circle_wu(c, any_coverage(sink))),
            DRAWN(curve_polynomial(c, sink)), DRAWN(curve_dda(c, sink)),
            DRAWN(curve_trig(c, sink)),       DRAWN(curve_incremental(c, sink))};
}

std::vector<Pixels> outlines(Line l) {
    return {DRAWN(line_bresenham(l, sink)), DRAWN(line_bresenham(l, whole_plane, sink)),
            DRAWN(line_dda(l, sink)),       DRAWN(line_distance(l, sink)),
            DRAWN(line_thick(l, 1, sink)),  DRAWN(line_wu(l, any_coverage(sink)))};
}

template <class Shape> void check_all_draw(Shape shape, const Pixels& expected) {
    for (const Pixels& pixels : outlines(shape))
        CHECK(pixels == expected);
    if constexpr (requires(Pixels sink) { fill_exact(shape, sink); })
        CHECK(DRAWN(fill_exact(shape, sink)) == expected);
}

template <class Shape> void check_refused(Shape shape) {
    CHECK(!within_limits(shape));
    check_all_draw(shape, {});
}

} // namespace

TEST_CASE("a zero radius gives a segment and two give a pixel, in every method") {
    Random random(19);
    for (const Coord r : {0, 1, 9, 1000}) {
        const Point at = random.center();
        for (const Point half : {Point{r, 0}, Point{0, r}}) {
            const Pixels segment = reference::nearest_line({at - half, at + half});
            check_all_draw(Ellipse{at, half.x, half.y}, segment);
            check_all_draw(to_real(Ellipse{at, half.x, half.y}), segment);
        }
        check_all_draw(Circle{at, 0}, {at});
        check_all_draw(Line{at, at}, {at});
    }
}

TEST_CASE("the largest shapes are still ellipses, in every method") {
    const Point corner{max_coordinate, -max_coordinate};
    for (const Ellipse e :
         {Ellipse{{}, 2500, 1250}, Ellipse{corner, 100'000, 99'999}, Ellipse{corner, 100'000, 1}}) {
        CAPTURE(e);
        for (const Pixels& pixels : outlines(e)) {
            CHECK(pixels.extent().height() == 2 * e.ry + 1);
            CHECK(pixels.extent().width() > 1.7 * e.rx); // midpoint loses a thin tip
            for (std::size_t k = 0; k < pixels.writes().size(); k += 997)
                REQUIRE(reference::distance(to_real(e), pixels.writes()[k]) < 1.01);
        }
    }
}

TEST_CASE("a shape past the limits draws nothing") {
    for (const Coord far : {max_coordinate + 1, -max_coordinate - 1, 2'147'483'646, INT32_MIN}) {
        check_refused(Ellipse{{far, 0}, 8, 6});
        check_refused(Circle{{0, far}, 8});
        check_refused(Line{{0, 0}, {far, 0}});
        check_refused(Line{{0, far}, {0, 0}});
    }
    for (const Coord r : {-3, -1, max_radius + 1, INT32_MAX, INT32_MIN}) {
        check_refused(Ellipse{{}, r, 6});
        check_refused(Ellipse{{}, 0, r});
        check_refused(Circle{{}, r});
    }
    for (const double bad : {not_a_number, infinite, -infinite, 1e300}) {
        check_refused(RealEllipse{{bad, 0}, 8, 6, 0});
        check_refused(RealEllipse{{}, 8, bad, 0});
        check_refused(RealEllipse{{}, 8, 6, bad});
    }
    for (const Box box : {Box{{}, 0, 5}, Box{{}, 5, INT32_MAX}, Box{{INT32_MAX, 0}, 5, 5}}) {
        CHECK(DRAWN(ellipse_exact(box, sink)).empty());
        CHECK(DRAWN(fill_exact(box, whole_plane, sink)).empty());
    }
}

TEST_CASE("so does a step or a thickness that makes no sense") {
    const Ellipse e{{}, 8, 6};
    CHECK(DRAWN(curve_dda(e, sink, 0)).empty());
    for (const double bad : {not_a_number, -1.0, -infinite}) {
        CHECK(DRAWN(curve_dda(e, sink, bad)).empty());
        CHECK(DRAWN(curve_trig(e, sink, bad)).empty());
        CHECK(DRAWN(ellipse_thick(to_real(e), bad, sink)).empty());
        CHECK(DRAWN(line_thick({{}, {8, 3}}, bad, sink)).empty());
    }
}

TEST_CASE("radii too small to square still give the centre") {
    for (const Pixels& pixels : outlines(RealEllipse{{2, 3}, 1e-200, 1e-200, 10}))
        CHECK(pixels.distinct() == Pixels{{2, 3}});
}
