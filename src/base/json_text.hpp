// Writes JSON that people can read too. Each function gives the text of one value.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rasterlab::json {

using Members = std::vector<std::pair<std::string_view, std::string>>;

std::string quoted(std::string_view text); // bytes that are not UTF-8 become '?'
std::string number(double value);          // with the fewest digits that read back the same
std::string boolean(bool value);

// On one line where that is short, and otherwise an item to a line.
std::string array(const std::vector<std::string>& items);
std::string object(const Members& members);
std::string strings(const std::vector<std::string>& texts); // an array, with each of them quoted

template <class Point> std::string point(Point at) { return array({number(at.x), number(at.y)}); }

} // namespace rasterlab::json
