// A line with no heading to go by: its numbers are told apart by labels and brackets alone.
#pragma once

#include "check/readers/sheet_builder.hpp"
#include "check/readers/tokens.hpp"

namespace rasterlab::check {

class Heading;

class LooseLines {
public:
    explicit LooseLines(SheetBuilder& sheet) : sheet_(sheet) {}

    // Adds the line's rows, or passes over it. Bare numbers that fit `heading` take its names.
    void read(std::uint32_t line, std::string_view text, Setting setting, const Heading* heading);

private:
    Role role_for(std::string_view word);
    void scan(std::string_view text);
    void take_word(std::string_view word);
    void take_number(const Token& token, const Token& before, const Token& before_that);
    void close_group();
    void settle_commas();
    bool is_series() const;
    void add_rows(std::size_t size);
    void finish(const Heading* heading);
    void take_working(std::string_view text);
    bool restates_working();

    SheetBuilder& sheet_;
    std::uint32_t line_ = 0;
    Setting setting_ = Setting::loose;
    std::vector<Field> fields_;
    std::vector<std::string_view> texts_;            // of each field
    std::map<std::string, Role, std::less<>> roles_; // a program prints the same few words
    std::string words_;
    std::string_view label_; // the word that the next number may belong to
    std::string_view first_word_;
    std::size_t group_ = 0; // the first field since the last opening bracket
    double worked_ = blank; // the result of the working just before
    bool in_group_ = false;
    bool in_call_ = false; // of putpixel or the like
    bool is_list_ = false; // its rows are added as they come, since there may be millions
};

} // namespace rasterlab::check
