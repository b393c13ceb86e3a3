// Small string helpers. All text in the program is UTF-8.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rasterlab {

std::string_view trimmed(std::string_view text);
std::string lowercase(std::string_view text); // ASCII letters only
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

// "a, b or c", for a `conjunction` of "or".
std::string listed(const std::vector<std::string>& parts, std::string_view conjunction);

} // namespace rasterlab
