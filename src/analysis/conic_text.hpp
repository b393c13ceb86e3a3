// An ellipse's foci and general equation, as text for people. Get the ellipse from curve_of.
#pragma once

#include <rasterlab/conic.hpp>

#include <string>

namespace rasterlab {

// What d₁ + d₂ is on the curve: the length of the long axis.
double distance_sum(RealEllipse ellipse);

std::string foci_text(RealEllipse ellipse);                       // "(−4, 0) and (4, 0)"
std::string distance_sum_text(RealEllipse ellipse);               // "d₁ + d₂ = 10"
std::string distance_sum_text(RealEllipse ellipse, RealPoint at); // "d₁ + d₂ = 9 + 1 = 10"
std::string equation_text(RealEllipse ellipse);                   // "9x² + 25y² − 225 = 0"

// Of Ax² + By² + Cxy + Dx + Ey + F = 0: "A = 9", "B = 25" … "F = −225".
std::array<std::string, 6> coefficient_texts(RealEllipse ellipse);

} // namespace rasterlab
