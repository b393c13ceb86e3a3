// Saves pictures of the window.
#pragma once

#include "gl/window.hpp"
#include "scene/shape.hpp"

#include <filesystem>

namespace rasterlab::ui {

std::string png_of(const gl::Image& image);

// A name for the files made of a shape, such as "ellipse-24x14".
std::string file_name_for(const Shape& shape);

// In the current folder, or in the user's pictures folder when that suits better or the current
// one cannot be written. It never takes a name that is in use. Gives the path, or throws an Error.
std::filesystem::path save_screenshot(const gl::Image& image, const Shape& shape);

} // namespace rasterlab::ui
