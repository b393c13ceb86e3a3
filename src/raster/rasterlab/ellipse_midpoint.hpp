// The two-region midpoint ellipse as it is taught, flaws included: it stops short of the tip when
// rx ≥ 8ry², and strays on thin shapes. ellipse_exact has neither fault.
//
// With F(x, y) = ry²x² + rx²y² − rx²ry², the invariant at pixel (x, y) is
//     region 1, flatter than 45°:  p = ⌊F(x + 1, y − ½)⌋
//     region 2, steeper:           p = ⌊F(x + ½, y − 1)⌋
// Updates are whole, so the floor drops the same ¼ or 0 throughout a region. F is never exactly 0
// at a midpoint, so p ≥ 0 means F > 0. Steps report u = 2ry²x and v = 2rx²y.
#pragma once

#include "mirror.hpp"
#include "steps.hpp"

#include <utility>

namespace rasterlab {
namespace detail {

template <class Number> class MidpointWalk {
public:
    constexpr MidpointWalk(Coord rx, Coord ry)
        : rx_(rx), ry_(ry), y_(ry), rx2_(Number(rx) * Number(rx)), ry2_(Number(ry) * Number(ry)),
          two_rx2_(rx2_ + rx2_), two_ry2_(ry2_ + ry2_), dy_(two_rx2_ * Number(ry)),
          p_(ry2_ - rx2_ * Number(ry) + rx2_ / Number(4)) {}

    template <class Plot, class Observer> constexpr void region1(Plot& plot, Observer& observe) {
        observe(report(1, Number(0), true));
        plot(x_, y_);
        while (dx_ < dy_) {
            const Number before = p_;
            step_right();
            if (p_ < Number(0)) { // the midpoint is inside, so the upper pixel is nearer
                p_ = p_ + dx_ + ry2_;
            } else {
                step_down();
                p_ = p_ + dx_ - dy_ + ry2_;
            }
            observe(report(1, before));
            plot(x_, y_);
        }
    }

    template <class Plot, class Observer> constexpr void region2(Plot& plot, Observer& observe) {
        // Move p to the new midpoint. Evaluating F afresh would need rx²ry², which passes 64 bits.
        p_ = p_ - ry2_ * Number(x_ + 1) - rx2_ * Number(y_ - 1) + ry2_ / Number(4) -
             rx2_ / Number(4);
        observe(report(2, Number(0), true));
        while (y_ > 0) {
            const Number before = p_;
            step_down();
            if (p_ >= Number(0)) { // the midpoint is outside, so the left pixel is nearer
                p_ = p_ + rx2_ - dy_;
            } else {
                step_right();
                p_ = p_ + dx_ - dy_ + rx2_;
            }
            observe(report(2, before));
            plot(x_, y_);
        }
    }

    constexpr Point pixel() const { return {x_, y_}; }

private:
    constexpr void step_right() {
        ++x_;
        dx_ = dx_ + two_ry2_;
    }
    constexpr void step_down() {
        --y_;
        dy_ = dy_ - two_rx2_;
    }
    constexpr Decision<Number> report(int region, Number before, bool is_start = false) const {
        return {pixel(), before, p_, dx_, dy_, region, is_start, (region == 1 ? rx_ : ry_) % 2};
    }

    Coord rx_;
    Coord ry_;
    Coord x_ = 0;
    Coord y_;
    Number rx2_;
    Number ry2_;
    Number two_rx2_;
    Number two_ry2_;
    Number dx_ = Number(0); // 2ry²x
    Number dy_;             // 2rx²y
    Number p_;
};

// A walk from (rx, 0) is the usual walk with x and y exchanged. This exchanges them back.
template <class Number> constexpr Decision<Number> transposed(Decision<Number> step) {
    std::swap(step.pixel.x, step.pixel.y);
    std::swap(step.u, step.v);
    return step;
}

} // namespace detail

// From (0, ry), clockwise.
template <class Number = std::int64_t, PixelSink Sink, class Observer = NoObserver>
constexpr void ellipse_midpoint(Ellipse ellipse, Sink&& sink, Observer&& observe = {}) {
    if (detail::drawn_without_walk(ellipse, sink))
        return;
    const auto plot = detail::mirror4(ellipse.center, sink);
    detail::MidpointWalk<Number> walk(ellipse.rx, ellipse.ry);
    walk.region1(plot, observe);
    walk.region2(plot, observe);
}

// From (rx, 0), counter-clockwise. Region 1 is then the steep one.
template <class Number = std::int64_t, PixelSink Sink, class Observer = NoObserver>
constexpr void ellipse_midpoint_reverse(Ellipse ellipse, Sink&& sink, Observer&& observe = {}) {
    if (detail::drawn_without_walk(ellipse, sink))
        return;
    const auto mirror = detail::mirror4(ellipse.center, sink);
    const auto plot = [&](Coord y, Coord x) { mirror(x, y); };
    const auto report = [&](const Decision<Number>& step) { observe(detail::transposed(step)); };
    detail::MidpointWalk<Number> walk(ellipse.ry, ellipse.rx);
    walk.region1(plot, report);
    walk.region2(plot, report);
}

} // namespace rasterlab
