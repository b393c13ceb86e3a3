// What the words around the numbers mean.
#pragma once

#include "check/readers/content.hpp"

#include <string_view>

namespace rasterlab::check {

// Of a heading, a JSON key or the word before a number, in any letter case.
Role role_of(std::string_view label);

// A word of a prompt, a title or a summary, such as "radius". Give it in lower case.
bool is_remark_word(std::string_view word);

// Whether the text asks for input, so that the next numbers may be the user's reply.
bool is_prompt(std::string_view text);

} // namespace rasterlab::check
