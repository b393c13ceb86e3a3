// The textbook's walks once more, with a switch at each place where people go wrong. They are kept
// apart from the library's, which have to stay short enough to learn from.
#pragma once

#include "check/mistakes/program.hpp"

namespace rasterlab::check {

// Whether the job's method is one of these, and its shape is not flat.
bool has_changed_walk(const Job& job);

bool changed_walk(const Job& job, const Changes& changes, const TakeNode& take);

double cut(double value, Cut how);

} // namespace rasterlab::check
