// What a subcommand declares, and what it is given. Each one is a file, and a line in commands.cpp.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rasterlab::cli {

enum class Status : std::uint8_t { done = 0, differs = 1, failed = 2 };

// Results go to `out`; messages and progress go to `err`.
struct Streams {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
    bool err_is_terminal = false;
};

struct Option {
    std::string name;  // "--output"
    std::string value; // what --help calls its value, such as "FILE"; empty for a flag
    std::string help;
    std::string alias;    // another name, such as "-o"
    bool repeats = false; // may be given more than once
};

// The command line as it was typed. Options go by their Option::name.
struct Arguments {
    std::string shape; // the word after the subcommand, or empty
    std::map<std::string, std::vector<std::string>, std::less<>> options;

    bool has(std::string_view name) const { return options.contains(name); }
    std::optional<std::string> value(std::string_view name) const;
    std::vector<std::string> values(std::string_view name) const;

    // Throws an Error that shows `example` as its value if the option is missing.
    std::string required(std::string_view name, std::string_view example) const;

    // Which of `words` the option's value is, in any case; the first if it is not given.
    // Throws an Error that lists them.
    std::size_t choice(std::string_view name, const std::vector<std::string>& words) const;
    std::string word(std::string_view name, const std::vector<std::string>& words) const {
        return words[choice(name, words)];
    }
};

struct Command {
    std::string name;
    std::string summary;      // one line, with no full stop
    std::string example;      // a whole command line, starting "rasterlab"
    bool takes_shape = false; // adds SHAPE and its options; read them with request.hpp
    std::vector<Option> options;
    Status (*run)(const Arguments&, const Streams&) = nullptr; // throws Error for bad input
};

// The --format option, for Arguments::word. The first format is the default.
Option format_option(const std::vector<std::string>& formats);

// Tells the user something that is not a result: "rasterlab: MESSAGE".
void tell(const Streams& streams, std::string_view message);

// On one line, and with nothing that a terminal would act on: text may come from anybody's file.
std::string printable(std::string text);

} // namespace rasterlab::cli
