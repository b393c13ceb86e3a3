#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace rasterlab {

// Rows of 8-bit RGB pixels from the top down, with no padding between them.
struct ImageView {
    std::span<const std::uint8_t> bytes;
    int width = 0;
    int height = 0;
};

// The bytes of a PNG file. Throws an Error if the size is not that of `bytes`, or is too large.
std::string encode_png(const ImageView& image);

} // namespace rasterlab
