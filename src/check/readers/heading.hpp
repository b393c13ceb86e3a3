// A table's heading, and the rows that stand under it.
#pragma once

#include "check/readers/sheet_builder.hpp"

#include <optional>

namespace rasterlab::check {

class Heading {
public:
    // Nothing unless the line names a pixel or a decision value.
    static std::optional<Heading> read(std::string_view line);

    // False if the line is not a row of this table. Throws an Error for a garbled decision value.
    bool read_row(std::string_view line, std::vector<Field>& fields) const;

    // Names the fields after the columns, if there are as many of each.
    bool adopt(std::vector<Field>& fields) const;

    struct Cell {
        std::string_view text;
        std::size_t middle = 0; // in half characters from the start of the line
    };

private:
    struct Title {
        std::string name;
        Role role = Role::unknown;
        std::size_t middle = 0;
    };

    bool arrange(std::string_view line) const;
    bool arrange_by_place() const;

    char separator_ = ' ';
    std::vector<Title> titles_;
    std::size_t named_ = 0;           // the titles that are not empty
    mutable std::vector<Cell> cells_; // kept to spare an allocation a row
};

} // namespace rasterlab::check
