// The ways in which courses print the same values, and when a printed number agrees with ours.
#pragma once

#include "check/readers/content.hpp"
#include "scene/method.hpp"

namespace rasterlab::check {

struct Convention {
    bool after = false; // pₖ₊₁, not pₖ
    double scale = 1;
    double offset = 0; // added before scaling

    double printed(double ours) const { return (ours + offset) * scale; }
    double ours(double printed) const { return printed / scale - offset; }
};

// Those that a column of decision values may follow; what its heading says comes first.
std::vector<Convention> conventions_for(const Job& job, Role heading, bool may_shift);

enum class Agreement : std::uint8_t { none, rounded, exact };

// `whole`: the file may have dropped the fraction.
Agreement agreement(Number found, double expected, bool whole);

} // namespace rasterlab::check
