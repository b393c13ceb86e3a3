// Choosing a method.
#pragma once

#include "ui/workspace.hpp"

namespace rasterlab::ui {

// A drop-down of the shape's methods. Those that cannot draw it are greyed out, with the reason.
// Gives the one picked, or null.
const Method* pick_method(const char* id, Area area, const Method& shown, const Geometry& geometry,
                          bool flat = false);

// A sentence, from what why_not gave.
std::string excuse(const Method& method, std::string_view reason);

} // namespace rasterlab::ui
