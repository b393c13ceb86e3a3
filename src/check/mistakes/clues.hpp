// What some mistakes need to know of the answer before they can be run.
#pragma once

#include "check/mistakes/mistakes.hpp"

namespace rasterlab::check {

// A bit for each mirror image that the answer has drawn.
unsigned images_in(const Reading& reading, const Job& job);

// How far the middle of the answer is from the middle of the shape.
Point displacement(const Reading& reading, const Job& job);

// A starting p for the region with which the walk keeps to the answer's pixels; else blank.
double fitting_start(const Reading& reading, Program program, int region);

} // namespace rasterlab::check
