// Works out what the columns of one layout hold, where their labels leave that open.
#pragma once

#include "check/readers/content.hpp"
#include "scene/method.hpp"

namespace rasterlab::check {

// The first rows of a layout, column by column.
using Samples = std::vector<std::vector<double>>;

// No role is left unknown. x and y may each come several times, for mirror images.
std::vector<Role> roles_of(const Layout& layout, const Samples& samples, const Job& job,
                           const PixelSet& shape);

} // namespace rasterlab::check
