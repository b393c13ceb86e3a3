// The exact ellipse. Wherever the true curve crosses a row or a column of pixel centres, the
// nearest pixel on that row or column is lit (Freeman's criterion; McIlroy 1992). So the outline is
// one piece, within ½ px, reaches its tips and equals its own quarter turn. Integers only, no
// allocation, and each pixel is written once.
//
// With F(x, y) = ry²x² + rx²y² − rx²ry², the invariant at pixel (x, y) is
//     column = ⌊F(x + 1, y − ½)⌋   negative: the next column is crossed nearest to this row
//     row    = ⌊F(x + ½, y)⌋       negative: this row is crossed further to the right
// Either one lights the east pixel. If neither does, F(x + ½, y − 1) tells on which side the row
// below is crossed. Steps report those three tests as p, u and v.
#pragma once

#include "mirror.hpp"
#include "steps.hpp"

namespace rasterlab {
namespace detail {

template <class Number> struct ExactWalk {
    Point at;
    Number rx2;
    Number ry2;
    Number dx; // 2ry²x
    Number dy; // 2rx²y
    Number column;
    Number row;
    int column_quarters; // what the floors dropped
    int row_quarters;

    constexpr Decision<Number> step() {
        const Number column_before = column;
        const Number row_before = row;
        const Number below = row - dy + rx2;
        const bool east = column < Number(0) || row < Number(0);
        if (east || below < Number(0)) {
            ++at.x;
            dx = dx + ry2 + ry2;
            column = column + dx + ry2;
            row = row + dx;
        }
        if (!east) {
            --at.y;
            dy = dy - rx2 - rx2;
            column = column - dy;
            row = row - dy - rx2;
        }
        return {at, column_before, column,          row_before,  below,
                1,  false,         column_quarters, row_quarters};
    }

    // Plots from here to the right-hand tip, which is at (tip, 0).
    template <class Plot, class Observer>
    constexpr void run(Coord tip, const Plot& plot, Observer& observe) {
        observe(Decision<Number>{at, {}, column, row, {}, 1, true, column_quarters, row_quarters});
        plot(at.x, at.y);
        while (at.y > 0 || at.x < tip) {
            observe(step());
            plot(at.x, at.y);
        }
    }
};

template <class Number> constexpr ExactWalk<Number> exact_walk(Ellipse e) {
    const Number rx2 = Number(e.rx) * Number(e.rx);
    const Number ry2 = Number(e.ry) * Number(e.ry);
    const Number rx2_ry = rx2 * Number(e.ry);
    return {.at = {0, e.ry},
            .rx2 = rx2,
            .ry2 = ry2,
            .dx = Number(0),
            .dy = rx2_ry + rx2_ry,
            .column = ry2 - rx2_ry + rx2 / Number(4),
            .row = ry2 / Number(4),
            .column_quarters = e.rx % 2,
            .row_quarters = e.ry % 2};
}

} // namespace detail

template <class Number = std::int64_t, PixelSink Sink, class Observer = NoObserver>
constexpr void ellipse_exact(Ellipse ellipse, Sink&& sink, Observer&& observe = {}) {
    if (detail::drawn_without_walk(ellipse, sink))
        return;
    const auto plot = detail::mirror4_once(detail::middle(to_box(ellipse)), sink);
    detail::exact_walk<Number>(ellipse).run(ellipse.rx, plot, observe);
}

template <class Number = std::int64_t, PixelSink Sink, class Observer = NoObserver>
constexpr void circle_exact(Circle circle, Sink&& sink, Observer&& observe = {}) {
    ellipse_exact<Number>(to_ellipse(circle), sink, observe);
}

} // namespace rasterlab
