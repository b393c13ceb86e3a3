// The first step at which an answer leaves our walk.
#pragma once

#include "check/mistakes/diagnosis.hpp"

namespace rasterlab::check {

std::optional<Departure> first_departure(const Case& answer);

} // namespace rasterlab::check
