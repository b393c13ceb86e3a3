// SHAPE and the options on how it is drawn, which most subcommands share.
#pragma once

#include "cli/command.hpp"
#include "scene/method.hpp"

namespace rasterlab::cli {

const std::vector<Option>& shape_options();
const std::vector<Option>& drawing_options();

// Whether `base` may supply the values that the arguments leave out.
enum class Base : std::uint8_t { fills_in, unused };

// These give `base` with the arguments applied. Their Errors name the option at fault.
Shape read_shape(const Arguments& arguments, Shape base, Base use);
Options read_options(const Arguments& arguments, Options base);

// Throws an Error for a drawing option that none of the methods has.
void require_options_used(const Arguments& arguments, const std::vector<const Method*>& methods,
                          const Geometry& geometry);

// X0,Y0,X1,Y1: two opposite corners.
Rect read_rect(std::string_view name, std::string_view text);

} // namespace rasterlab::cli
