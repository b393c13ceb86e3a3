// A table that is copied out of a PDF or a word processor can come with one cell to a line.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rasterlab::check {

// Passes lines on, with the cells of such a table joined into rows again.
class StackedCells {
public:
    using TakeLine = std::function<void(std::uint32_t number, std::string_view line)>;

    explicit StackedCells(TakeLine take) : take_(std::move(take)) {}

    void read(std::uint32_t number, std::string_view line);
    void finish() { release(); }

private:
    struct Held {
        std::uint32_t number;
        std::string text;
    };

    bool start_table();
    void join(std::uint32_t number);
    void release();

    TakeLine take_;
    std::vector<Held> held_; // the titles so far, or the cells of the row so far
    bool holds_titles_ = false;
    std::size_t columns_ = 0; // 0 outside such a table
    std::size_t chief_ = 0;   // the column whose line stands for the row
};

} // namespace rasterlab::check
