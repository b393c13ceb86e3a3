// Holds a table's cells against a walk, and tells a fresh slip from one that is carried forward.
#pragma once

#include "check/check.hpp"
#include "check/placing/reading.hpp"

namespace rasterlab::check {

struct Marking {
    std::vector<WrongCell> wrong; // in the order of the file
    std::int64_t checked = 0;
    std::int64_t foreign = 0;      // cells of a kind that this method does not have
    std::int64_t rows_lacking = 0; // of a table without pixels; below 0 if it has too many
    std::size_t first_wrong = 0;   // the node whose step holds the first wrong cell
    bool first_chose = false;      // that cell is a pₖ
    std::array<double, 2> starts{blank, blank}; // the file's own starting p of each region
    std::string ambiguity;                      // if two readings fit alike, and disagree
    std::vector<std::string> notes;

    bool clean() const { return wrong.empty() && rows_lacking == 0; }
};

Marking mark(const Table& table, const Reading& reading, const Program& program);

} // namespace rasterlab::check
