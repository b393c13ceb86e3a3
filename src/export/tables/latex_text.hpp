// Text and formulas as LaTeX. Both take clean UTF-8, as clean_title gives it.
#pragma once

#include <string>
#include <string_view>

namespace rasterlab {

// For pdflatex with no packages. A character that its fonts lack is spelled out, as [U+4E2D].
std::string escape_latex(std::string_view text);

// One of our own formulas, such as 2ry²x or pₖ₊₁, set as mathematics.
std::string latex_formula(std::string_view formula);

} // namespace rasterlab
