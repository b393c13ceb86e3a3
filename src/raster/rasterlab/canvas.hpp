// The fastest way to draw: opaque colours on 32-bit pixels in memory, clipped to the canvas.
// The pixels are those of ellipse_exact, fill_exact and line_bresenham, though one may be stored
// twice. To blend, give those methods a sink instead.
#pragma once

#include "canvas_ellipse.hpp"
#include "canvas_line.hpp"
#include "ellipse_fill.hpp"
#include "line_bresenham.hpp"

namespace rasterlab {

// A view of pixels that the caller owns. Pixel (x, y) is pixels[y * stride + x], so y grows with
// the row's address: downwards in most images. For y upwards there, point `pixels` at the last row
// and make `stride` negative. Colours are stored as given, in whatever channel order.
struct Canvas {
    std::uint32_t* pixels = nullptr;
    Coord width = 0;
    Coord height = 0;
    std::ptrdiff_t stride = width; // in pixels; at least `width` in size

    constexpr Rect area() const {
        return width > 0 && height > 0 ? Rect{0, 0, width - 1, height - 1} : Rect{};
    }
    constexpr std::uint32_t* at(Coord x, Coord y) const { return pixels + (y * stride + x); }
};

namespace detail {

// The sink for shapes that are left to the plain methods, which clip for it.
struct Brush {
    Canvas canvas;
    std::uint32_t color;

    void operator()(Coord x, Coord y) const { *canvas.at(x, y) = color; }
    void span(Coord x0, Coord x1, Coord y) const {
        store_span<4>(canvas.at(x0, y), x1 - x0 + 1, color);
    }
};

constexpr bool suits_tuned_loops(const Canvas& canvas, Ellipse e) {
    return within_limits(e) && !is_flat(e) && e.rx <= e.center.x && e.ry <= e.center.y &&
           e.center.x + e.rx < canvas.width && e.center.y + e.ry < canvas.height;
}

constexpr bool suits_fixed_point(Line line) {
    return within_limits(line) && near_origin(line.to - line.from, longest_fixed_point_line);
}

} // namespace detail

inline void draw_ellipse(const Canvas& canvas, Ellipse e, std::uint32_t color) {
    if (!detail::suits_tuned_loops(canvas, e))
        return ellipse_exact(e, canvas.area(), detail::Brush{canvas, color});
    std::uint32_t* const center = canvas.at(e.center.x, e.center.y);
    const std::ptrdiff_t stride = canvas.stride;
    detail::store_steep_arcs(center, stride, e.rx, e.ry, color);
    detail::store_flat_arcs(center, stride, e.rx, e.ry, color);
}

inline void fill_ellipse(const Canvas& canvas, Ellipse e, std::uint32_t color) {
    if (!detail::suits_tuned_loops(canvas, e))
        return fill_exact(e, canvas.area(), detail::Brush{canvas, color});
    detail::run_with_widest_stores<detail::FillRows>(canvas.at(e.center.x, e.center.y),
                                                     canvas.stride, e.rx, e.ry, color);
}

inline void draw_line(const Canvas& canvas, Line line, std::uint32_t color) {
    const Rect area = canvas.area();
    if (!detail::suits_fixed_point(line)) {
        line_bresenham(line, area, detail::Brush{canvas, color});
    } else if (area.contains(line.from) && area.contains(line.to)) {
        const Point to = line.to - line.from;
        detail::store_line(canvas.at(line.from.x, line.from.y), canvas.stride, to.x, to.y, color);
    } else {
        const LineFrame frame = line_frame(line);
        detail::store_line_part(canvas.pixels, canvas.stride, frame, visible_steps(frame, area),
                                color);
    }
}

} // namespace rasterlab
