#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace rasterlab {

// Rows of 8-bit sRGB pixels, with no padding between them.
struct ImageView {
    std::span<const std::uint8_t> bytes;
    int width = 0;
    int height = 0;
    int channels = 3;       // RGB, or 4 for RGBA; the alpha is left out of the file
    bool bottom_up = false; // as glReadPixels gives them
};

// The bytes of a PNG file. Throws an Error if the size is not that of `bytes`, or is too large.
std::string encode_png(const ImageView& image);

} // namespace rasterlab
