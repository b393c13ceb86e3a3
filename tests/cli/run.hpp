// Runs the command line in this process.
#pragma once

#include "cli/commands.hpp"
#include "cli/program.hpp"

#include <doctest/doctest.h>

#include <iterator>
#include <sstream>

namespace rasterlab::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
};

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

// `line` is split at its spaces. Words that may hold one, such as paths, follow it in `more`.
inline std::vector<std::string> words_of(const std::string& line,
                                         const std::vector<std::string>& more = {}) {
    std::istringstream stream(line);
    std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

// run("pixels circle --r 3"), or run("check circle --r 3 --answer", {"-"}, "0,3\n").
inline Outcome run(const std::string& line, const std::vector<std::string>& more = {},
                   const std::string& input = "") {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    const cli::Status status =
        cli::run_program(cli::commands_without_window(), words_of(line, more), {in, out, err});
    return {static_cast<int>(status), out.str(), err.str()};
}

// The output of a command that has to succeed.
inline std::string output_of(const std::string& line, const std::vector<std::string>& more = {}) {
    const Outcome outcome = run(line, more);
    INFO(line, ": ", outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome.out;
}

// The command has to fail with status 2, no output, and a message with all of `parts` in it.
inline void check_refused(const std::string& line, const std::vector<std::string>& parts,
                          const std::vector<std::string>& more = {}) {
    const Outcome outcome = run(line, more);
    INFO(line, ": ", outcome.err);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
    for (const std::string& part : parts)
        CHECK_MESSAGE(contains(outcome.err, part), part);
}

} // namespace rasterlab::test
