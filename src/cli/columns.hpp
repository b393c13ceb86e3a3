// Rows of plain cells, the heading first, for a terminal or as CSV.
#pragma once

#include <string>
#include <vector>

namespace rasterlab::cli {

using Row = std::vector<std::string>;

// The first column is set left and the others right. Cells are ASCII.
std::string aligned(const std::vector<Row>& rows);

// No cell holds a comma or a quote.
std::string comma_separated(const std::vector<Row>& rows);

} // namespace rasterlab::cli
