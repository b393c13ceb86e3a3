// A window on the plane of pixels, placed on a sheet: its grid, frame and numbered axes.
#pragma once

#include "export/figures/sheet.hpp"

namespace rasterlab {

class Plot {
public:
    // `cell` is the side of a pixel, in points.
    Plot(Area area, RealPoint center, double cell) : area_(area), center_(center), cell_(cell) {}

    const Area& area() const { return area_; }
    double cell() const { return cell_; }
    Plot moved_to(RealPoint corner) const {
        return {{corner.x, corner.y, area_.width, area_.height}, center_, cell_};
    }

    RealPoint at(RealPoint point) const; // on the sheet
    RealPoint at(Point pixel) const { return at(to_real(pixel)); }
    RealPoint low() const; // the corners of what is seen, in pixels
    RealPoint high() const;
    Rect visible() const;

    // The room that the numbers need, left of the area and below it.
    double left_margin() const;
    static constexpr double bottom_margin = 22;

    // Between the pixels where they are large enough, and at the numbers otherwise.
    void draw_grid(const Sheet& sheet) const;
    void draw_zero_lines(const Sheet& sheet) const;
    void draw_axes(const Sheet& sheet) const;

private:
    std::vector<std::int64_t> ticks(bool on_x) const;
    void add_line(const Sheet& sheet, bool on_x, double value) const;

    Area area_;
    RealPoint center_;
    double cell_;
};

} // namespace rasterlab
