// A method as the program knows it. The entries are in method_list.cpp.
#pragma once

#include "scene/color.hpp"
#include "scene/options.hpp"
#include "scene/shape.hpp"

#include <optional>
#include <vector>

namespace rasterlab {

class Output;
struct Job;

// Which explanation, pseudocode and table fit a method's steps.
enum class Lesson : std::uint8_t {
    line_dda,
    line_bresenham,
    line_parallel,
    line_distance,
    line_wu,
    circle_midpoint,
    circle_bresenham,
    ellipse_midpoint,
    ellipse_midpoint_reverse,
    ellipse_midpoint_parallel,
    ellipse_bresenham,
    curve_polynomial,
    curve_dda,
    curve_trig,
    curve_incremental,
    curve_exact,
    curve_wu,
};

// Which number types can stand in for a method's own.
enum class Arithmetic : std::uint8_t {
    integer /* all */,
    real /* float and double */,
    fixed /* none */
};

struct Abilities {
    bool step = false;
    bool workers = false;
    bool tie = false; // and keeping the direction
    bool rounding = false;
    bool turned = false;     // a RealEllipse
    bool even_box = false;   // a Box
    bool coverage = false;   // anti-aliased
    bool quick_clip = false; // takes time by the visible part
};

struct Method {
    ShapeKind shape;
    std::string_view name;    // as --method takes it
    std::string_view title;   // as the window shows it
    std::string_view summary; // one sentence
    Ink ink;
    Lesson lesson;
    Arithmetic arithmetic = Arithmetic::fixed;
    int images = 1; // how many mirror images each step writes, itself included
    Abilities has{};
    // The names of Choice::u and v, if its steps are Choices.
    std::array<std::string_view, 2> terms{};
    std::string_view decision_name = "p";
    void (*run)(const Job&, Output&) = nullptr;

    // Whether it runs on several threads, be their number given or its own.
    bool shares_work() const { return has.workers || lesson == Lesson::ellipse_midpoint_parallel; }
};

// One method on one shape. Make it with make_job.
struct Job {
    const Method* method = nullptr;
    Geometry geometry;
    Options options; // those that the method lacks are at their defaults
    friend bool operator==(const Job&, const Job&) = default;
};

const std::vector<Method>& all_methods();
std::vector<const Method*> methods_of(ShapeKind kind);
std::vector<const Method*> methods_for(const Geometry& geometry); // those that can draw it
const Method* find_method(ShapeKind kind, std::string_view name); // null if there is none
const Method& default_method(const Geometry& geometry);

std::string names_of(const std::vector<const Method*>& methods); // "dda, trig or exact"

// Throws an Error that names the methods there are.
const Method& method_named(ShapeKind kind, std::string_view name);

// Why the method cannot draw this shape, as the end of a sentence that starts with its name.
std::optional<std::string_view> why_not(const Method& method, const Geometry& geometry);

bool runs_in(const Method& method, const Geometry& geometry, NumberType type);

// Throws an Error that names the methods that can, if this one cannot draw the shape.
Job make_job(const Method& method, const Geometry& geometry, const Options& options = {});

// The angular step that the job uses, in degrees.
double step_of(const Job& job);

} // namespace rasterlab
