#include "ui/panels/figures.hpp"

#include "base/number_text.hpp"

#include <fmt/core.h>

namespace rasterlab::ui {
namespace {

using Value = std::optional<double>;

struct Figure {
    const char* name;
    const char* short_name;
    const char* help;
    Value (*value)(const PaneFigures&);
    std::string (*text)(double);
    bool needs_whole = false; // few pixels are no merit when some are missing

    bool admits(const Accuracy& accuracy) const {
        return !needs_whole || (accuracy.gaps.empty() && accuracy.missing_tips.empty());
    }
};

std::string count_text(double count) {
    return count < 1e7 ? grouped(std::llround(count))
                       : fmt::format("{:.3g} {}", count / (count < 1e9 ? 1e6 : 1e9),
                                     count < 1e9 ? "M" : "G");
}

std::string error_text(double error) {
    return error < 100 ? fmt::format("{:.3f}", error) : count_text(error);
}

std::string time_text(double seconds) {
    const bool micro = seconds < 1e-3;
    const double amount = seconds * (micro ? 1e6 : 1e3);
    return fmt::format("{:.{}f} {}", amount,
                       amount < 1    ? 2
                       : amount < 10 ? 1
                                     : 0,
                       micro ? "µs" : "ms");
}

template <auto member> Value of_accuracy(const PaneFigures& pane) {
    return static_cast<double>(pane.accuracy->*member);
}
template <auto member> Value of_cost(const PaneFigures& pane) {
    return pane.cost ? Value((*pane.cost).*member) : std::nullopt;
}

constexpr std::size_t largest_error_column = 1;
constexpr std::array<Figure, 6> accuracy_figures{{
    {"pixels", "px",
     "How many distinct pixels are lit. The best is the fewest with no gap or lost tip.",
     of_accuracy<&Accuracy::pixels>, count_text, true},
    {"max error", "max",
     "The largest distance of a pixel from the true curve, in pixels. Click to go there.",
     of_accuracy<&Accuracy::max_error>, error_text},
    {"RMS error", "RMS", "The root mean square of all the pixels' distances from the true curve.",
     of_accuracy<&Accuracy::rms_error>, error_text},
    {"gaps", "gaps",
     "Places where the outline breaks: the next pixel touches by neither edge nor corner.",
     [](const PaneFigures& pane) { return Value(pane.accuracy->gaps.size()); }, count_text},
    {"repeats", "rep.",
     "Writes to a pixel that was lit already. They waste time, and show under XOR or transparency.",
     of_accuracy<&Accuracy::repeats>, count_text},
    {"time", "time", "How long the method takes to hand over its pixels, on this computer.",
     [](const PaneFigures& pane) { return pane.seconds; }, time_text},
}};
constexpr std::array<Figure, 5> cost_figures{{
    {"additions", "+ −", "Additions and subtractions, counted by running the real code.",
     of_cost<&Cost::additions>, count_text},
    {"multiplies", "×", "Multiplications, counted by running the real code.",
     of_cost<&Cost::multiplications>, count_text},
    {"divisions", "÷", "Divisions, counted by running the real code.", of_cost<&Cost::divisions>,
     count_text},
    {"roots", "√", "Square roots, counted by running the real code.", of_cost<&Cost::roots>,
     count_text},
    {"sin, cos", "sin", "Calls of sine and cosine, counted by running the real code.",
     of_cost<&Cost::trig_calls>, count_text},
}};

float row_height() { return px(37); }

// The least value as it is printed, so that two that read alike are both best.
std::string best_text(const Figure& figure, const std::vector<PaneFigures>& panes) {
    Value best;
    int rivals = 0;
    for (const PaneFigures& pane : panes) {
        const Value value = pane.accuracy && pane.fresh ? figure.value(pane) : std::nullopt;
        rivals += value ? 1 : 0;
        if (value && figure.admits(*pane.accuracy))
            best = std::min(*value, best.value_or(*value));
    }
    return best && rivals > 1 ? figure.text(*best) : "";
}

// True when clicked.
bool draw_figure(const Figure& figure, const PaneFigures& pane, const std::string& best,
                 Area cell) {
    const bool clicked = hit_area(figure.name, cell);
    const Value value = pane.accuracy ? figure.value(pane) : std::nullopt;
    const std::string text = value ? figure.text(*value) : pane.fresh ? "–" : "…";
    const bool is_best = text == best && figure.admits(*pane.accuracy);
    tip(fmt::format("{}{}", is_best ? "★ Best here. " : "", figure.help));

    const auto fits = [&](std::string_view words, ImFont* font, float besides) {
        return text_size(words, font).x + besides <= cell.width() - px(2);
    };
    ImFont* font = is_best ? fonts().bold : fonts().body;
    put_text(cell.cut_top(px(19)), text,
             is_best      ? colors().good
             : pane.fresh ? colors().text
                          : colors().muted,
             fits(text, font, 0) ? font : fonts().small);
    Area name = cell.cut_top(px(14));
    name.cut_left(
        put_text(name, fits(figure.name, fonts().small, px(14)) ? figure.name : figure.short_name,
                 colors().muted, fonts().small) +
        px(2));
    if (is_best)
        put_text(name, "★", colors().good, fonts().small);
    return clicked;
}

} // namespace

float figures_height(bool with_cost) { return px(5) + row_height() * (with_cost ? 2 : 1); }

std::optional<std::size_t> draw_figures(const std::vector<PaneFigures>& panes, bool with_cost) {
    std::optional<std::size_t> clicked;
    const auto draw_column = [&](const Figure& figure, std::size_t column, float row) {
        if (std::all_of(panes.begin(), panes.end(), [&](const PaneFigures& pane) {
                return pane.accuracy && !figure.value(pane);
            }))
            return;
        const std::string best = best_text(figure, panes);
        for (std::size_t k = 0; k < panes.size(); ++k) {
            const Area area = panes[k].area.inset(px(6), 0);
            const float width = std::floor(area.width() / accuracy_figures.size());
            const Area cell = Area::at({area.x0 + width * static_cast<float>(column),
                                        area.y0 + px(4) + row * row_height()},
                                       {width, row_height()});
            ImGui::PushID(static_cast<int>(k));
            if (draw_figure(figure, panes[k], best, cell) &&
                &figure == &accuracy_figures[largest_error_column])
                clicked = k;
            ImGui::PopID();
        }
    };
    for (std::size_t column = 0; column < accuracy_figures.size(); ++column)
        draw_column(accuracy_figures[column], column, 0);
    for (std::size_t column = 0; with_cost && column < cost_figures.size(); ++column)
        draw_column(cost_figures[column], column, 1);
    return clicked;
}

} // namespace rasterlab::ui
