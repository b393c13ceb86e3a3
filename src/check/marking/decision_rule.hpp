// What a decision value means, apart from any walk. With this, a row can be judged on the rows
// above it as they were written, right or wrong.
#pragma once

#include "scene/method.hpp"

namespace rasterlab::check {

// The value that chooses the step after `pixel`. Blank for a method that has no such rule.
double decision_at(const Job& job, Point pixel, int region);

// The move that this value calls for, or none for such a method.
Point move_for(const Job& job, double p, int region);

} // namespace rasterlab::check
