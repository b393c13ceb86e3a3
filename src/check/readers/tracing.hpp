// Finds the grid of an enlarged drawing.
#pragma once

#include "check/readers/content.hpp"

namespace rasterlab::check {

// Adds the ink as one way to read the drawing, with its cells if it has any. Ink that is empty, or
// known already, is left out.
void add_tracing(Drawing& drawing, std::vector<Span> ink, const std::string& ground);

} // namespace rasterlab::check
