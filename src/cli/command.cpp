#include "cli/command.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>

namespace rasterlab::cli {

std::optional<std::string> Arguments::value(std::string_view name) const {
    const std::vector<std::string> all = values(name);
    return all.empty() ? std::nullopt : std::optional(all.back());
}

std::vector<std::string> Arguments::values(std::string_view name) const {
    const auto found = options.find(name);
    return found == options.end() ? std::vector<std::string>{} : found->second;
}

std::string Arguments::required(std::string_view name, std::string_view example) const {
    if (const auto given = value(name))
        return *given;
    throw Error(fmt::format("{0} is missing; give it as in {0} {1}", name, example));
}

std::size_t Arguments::choice(std::string_view name, const std::vector<std::string>& words) const {
    const std::string given = value(name).value_or(words.front());
    const auto found = std::find(words.begin(), words.end(), lowercase(trimmed(given)));
    if (found == words.end())
        throw Error(
            fmt::format("{}: '{}' is not allowed; choose {}", name, given, listed(words, "or")));
    return static_cast<std::size_t>(found - words.begin());
}

Option format_option(const std::vector<std::string>& formats) {
    std::vector<std::string> words = formats;
    words.front() += " (the default)";
    return {"--format", "FORMAT", listed(words, "or")};
}

std::string printable(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](char c) { return (c >= 0 && c < ' ') || c == '\x7F'; }, '?');
    return text;
}

void tell(const Streams& streams, std::string_view message) {
    streams.err << "rasterlab: " << joined(texts_of(split(message, '\n'), printable), "\n") << '\n';
}

} // namespace rasterlab::cli
