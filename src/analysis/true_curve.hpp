// The ideal segment or ellipse that pixels are measured against.
#pragma once

#include "scene/shape.hpp"

#include <rasterlab/nearest.hpp>

#include <optional>
#include <vector>

namespace rasterlab {

class TrueCurve {
public:
    explicit TrueCurve(const Geometry& geometry);

    const Geometry& geometry() const { return geometry_; }
    bool is_line() const { return !to_ellipse_; }

    Nearest nearest(Point pixel) const;
    double error(Point pixel) const { return std::abs(nearest(pixel).distance); }

    // The pixel as seen from an ellipse's centre, along its own axes.
    RealPoint upright(Point pixel) const { return to_ellipse_->upright(pixel); }

    // Where along the curve the pixel is, from 0 to 1: from a line's start, or counter-clockwise
    // from the end of an ellipse's rx axis.
    double position(Point pixel) const;

    // The implicit function at the pixel, as text; exact for whole radii at any size.
    // A line has Δy(x − x₀) − Δx(y − y₀), a circle x² + y² − r², an ellipse ry²x² + rx²y² − rx²ry².
    std::string implicit_text(Point pixel) const;

    // The parts of the curve that come near the window low…high, as polylines that stray at most
    // `tolerance`.
    std::vector<std::vector<RealPoint>> polylines(RealPoint low, RealPoint high,
                                                  double tolerance) const;

private:
    Geometry geometry_;
    std::optional<EllipseDistance> to_ellipse_;
};

} // namespace rasterlab
