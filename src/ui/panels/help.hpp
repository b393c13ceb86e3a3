#pragma once

#include "ui/kit/input.hpp"

namespace rasterlab::ui {

// The list of keys. It opens when `asked`, or on ? or F1.
void help_dialog(const Input& input, bool asked);

} // namespace rasterlab::ui
