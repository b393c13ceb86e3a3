// How a shape is drawn. A method ignores the options that it does not have.
#pragma once

#include <rasterlab/line_frame.hpp>

#include <array>
#include <string_view>

namespace rasterlab {

// `native` is 64-bit integers or double, in which nothing overflows.
enum class NumberType : std::uint8_t { native, int16, int32, int64, float32, float64 };

inline constexpr std::array<std::string_view, 6> number_type_names{"native", "int16", "int32",
                                                                   "int64",  "float", "double"};

constexpr std::string_view name_of(NumberType type) {
    return number_type_names[static_cast<std::size_t>(type)];
}

inline constexpr double max_step_degrees = 360;

struct Options {
    bool fill = false;    // curves only
    double thickness = 0; // 0 is the plain outline
    double step = 0;      // in degrees; 0 is the method's own
    int workers = 4;
    NumberType number = NumberType::native;
    LineRules rules;

    friend bool operator==(const Options&, const Options&) = default;
};

constexpr Options outline_of(Options options) {
    options.fill = false;
    options.thickness = 0;
    return options;
}

} // namespace rasterlab
