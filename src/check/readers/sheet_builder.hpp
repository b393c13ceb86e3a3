// Gathers rows as a reader finds them, and at the end tells the data from the talk around it.
#pragma once

#include "check/readers/content.hpp"

#include <map>
#include <string_view>

namespace rasterlab::check {

struct Field {
    std::string_view name;
    Role role = Role::unknown;
    Number number;
};

enum class Setting : std::uint8_t {
    headed, // under a table's heading
    loose,
    remark, // with words such as "radius"
    reply   // straight after a prompt
};

class SheetBuilder {
public:
    // `words` are those of the line that label no number. Throws an Error past max_answer_numbers.
    void add_row(std::uint32_t line, std::span<const Field> fields, std::string_view words,
                 Setting setting);

    // A column that was written across, as in x = [0, 1, 2]. Those that follow each other are
    // joined.
    void add_series(std::uint32_t line, std::string_view name, std::vector<Number> numbers);

    // The result of a line such as p2 = −224 + 144 + 36 = −44.
    void add_worked_value(std::uint32_t line, const Field& value);

    void pass_over(std::uint32_t line);
    void note_relative() { sheet_.says_relative = true; }
    Sheet finish();

private:
    struct Form {
        Setting setting = Setting::loose;
        bool has_words = false;
        std::int64_t rows = 0;
        bool worked = false;
    };
    struct Series {
        std::uint32_t line = 0;
        std::string name;
        std::vector<Number> numbers;
    };

    void join_series();
    Trust trust_in(std::size_t layout, std::size_t main) const;

    Sheet sheet_;
    std::vector<Form> forms_; // one for each layout
    std::map<std::string, std::uint32_t> known_;
    std::string key_;
    std::vector<Series> series_;
};

// Throws an Error if so many numbers are past max_answer_numbers.
void require_few_enough(std::size_t numbers);

} // namespace rasterlab::check
