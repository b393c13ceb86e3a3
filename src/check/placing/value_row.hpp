// Bare numbers on one line may be pixels, a row of a table, or all the decision values in turn.
#pragma once

#include "check/readers/content.hpp"
#include "scene/method.hpp"

#include <optional>

namespace rasterlab::check {

// The sheet turned into one column of p, if that is what it is. `shape` is the job's pixels.
std::optional<Sheet> as_column_of_values(const Sheet& sheet, const Job& job, const PixelSet& shape);

} // namespace rasterlab::check
