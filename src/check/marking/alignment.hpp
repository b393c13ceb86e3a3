// Pairs the rows of a table with the nodes of a walk. Rows may be missing, repeated or wrong.
#pragma once

#include "check/placing/reading.hpp"

namespace rasterlab::check {

struct Alignment {
    std::vector<Point> pixels;      // each row's, in the walk's own coordinates; or none
    std::vector<std::size_t> nodes; // each row's; past the last node where the walk has ended
};

Alignment align(const Table& table, const Reading& reading, const Job& job,
                std::span<const Node> nodes);

// The way back for a pixel of the walk: to where row `row` of the file would have it.
Point as_written(Point pixel, std::size_t row, const Table& table, const Reading& reading,
                 const Job& job);

} // namespace rasterlab::check
