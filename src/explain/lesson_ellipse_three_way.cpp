// The walks that choose among east, south-east and south: Bresenham's ellipse, and the exact one.
#include "explain/tutor.hpp"

#include <fmt/core.h>

namespace rasterlab::lessons {
namespace {

constexpr Point east{1, 0};
constexpr Point south_east{1, -1};
constexpr Point south{0, -1};

Parts part_of(Point move) {
    return move == east ? part::straight : move == south ? part::third : part::diagonal;
}

Marks three_candidates(const Moment& moment) {
    const Point from = moment.previous();
    return {.candidates = {from + east, from + south_east, from + south}};
}

// The coefficients of F. A box has them doubled, a = 2rx and b = 2ry, to keep them whole.
struct Curve {
    explicit Curve(const Job& job)
        : is_box(std::holds_alternative<Box>(job.geometry)), shape(curve_of(job.geometry)),
          rx(radius("a", "rx", shape.rx)), ry(radius("b", "ry", shape.ry)),
          rx2(Term::quarters(rx.symbols() + "²", squared(rx).exact_quarters())),
          ry2(Term::quarters(ry.symbols() + "²", squared(ry).exact_quarters())) {}

    Term radius(const char* doubled, const char* plain, double value) const {
        return Term::whole(is_box ? doubled : plain,
                           static_cast<std::int64_t>(is_box ? 2 * value : value));
    }

    // From the true centre, which an even size puts half a pixel before the origin.
    Term x(Point pixel) const { return coordinate("x", pixel.x, rx); }
    Term y(Point pixel) const { return coordinate("y", pixel.y, ry); }
    Term coordinate(const char* name, Coord value, const Term& size) const {
        const bool between = is_box && size.exact_quarters() % 8 != 0;
        return Term::quarters(name, 4 * std::int64_t{value} + (between ? 2 : 0));
    }

    Term at(const Term& px, const Term& py) const {
        return ry2 * squared(px) + rx2 * squared(py) - (is_box ? rx2 * ry2 / 4 : rx2 * ry2);
    }

    bool is_box;
    RealEllipse shape;
    Term rx;
    Term ry;
    Term rx2;
    Term ry2;
};

namespace bresenham {

Code code(const Job& /*job*/) {
    constexpr Parts any = part::loop | part::third;
    return {{part::start, "x = 0,  y = ry,  f = F(x, y) = 0"},
            {part::start, "plot (±x, ±y)"},
            {any, "until (x, y) = (rx, 0):"},
            {any, "  e = f + ry²(2x + 1)  (east)"},
            {any, "  s = f − rx²(2y − 1)  (south)"},
            {any, "  p = e + s − f  (south-east)"},
            {part::straight, "  if |e| is least, or y = 0:"},
            {part::straight, "    f = e,  x = x + 1"},
            {part::diagonal, "  else if |p| ≤ |s|:"},
            {part::diagonal, "    f = p,  x = x + 1,  y = y − 1"},
            {part::third, "  else:"},
            {part::third, "    f = s,  y = y − 1"},
            {any, "  plot (±x, ±y)"}};
}

// F at the pixel that a step chose.
std::int64_t value_reached(const Moment& moment) {
    const auto& choice = moment.as<Choice>();
    if (choice.is_start)
        return 0;
    return moment.move() == east ? choice.u : moment.move() == south ? choice.v : choice.p;
}

Account account(const Moment& moment) {
    const Curve c(moment.job);
    const auto& choice = moment.as<Choice>();
    const std::string pixel = point_text(choice.pixel);
    if (choice.is_start)
        return {part::start,
                {given("f", c.at(c.x(choice.pixel), c.y(choice.pixel)))},
                fmt::format("The walk starts at the top, {}, which lies on the curve.", pixel)};

    const Point from = moment.previous();
    const Term f = Term::quarters(
        "f", value_reached({moment.job, moment.steps, moment.lane, moment.index - 1}));
    const std::string_view direction = moment.move() == east    ? "east"
                                       : moment.move() == south ? "south"
                                                                : "south-east";
    return {part_of(moment.move()),
            {exact_sum("e", f + c.ry2 * (2 * c.x(from) + 1), choice.u, moment.number()),
             exact_sum("s", f - c.rx2 * (2 * c.y(from) - 1), choice.v, moment.number()),
             exact_sum("p", Term::quarters("e", choice.u) + Term::quarters("s", choice.v) - f,
                       choice.p, moment.number())},
            from.y == 0
                ? fmt::format("On the axis the walk just runs on to the tip, through {}.", pixel)
                : fmt::format("Of the three candidates, the one to the {}, {}, has the F nearest "
                              "to 0, at {}.",
                              direction, pixel, quarters_shown(value_reached(moment)))};
}

std::string legend(const Job& /*job*/) {
    return "p, e and s are F(x, y) = ry²x² + rx²y² − rx²ry² at the pixels to the south-east, east "
           "and south; the one nearest to 0 wins.";
}

} // namespace bresenham

namespace exact {

Code code(const Job& job) {
    constexpr Parts any = part::loop | part::third;
    const bool is_box = std::holds_alternative<Box>(job.geometry);
    const std::string_view inside = is_box ? "≤ 0" : "< 0";
    return {{part::start, is_box ? "(x, y) = the top, right of the centre" : "x = 0,  y = ry"},
            {part::start, "plot (±x, ±y), each once"},
            {any, "until (x, y) is the right-hand tip:"},
            {any | part::start, "  p = F(x + 1, y − ½)  (next column)"},
            {any | part::start, "  u = F(x + ½, y)  (this row)"},
            {any, "  v = F(x + ½, y − 1)  (row below)"},
            {part::straight, fmt::format("  if p {0} or u {0}:", inside)},
            {part::straight, "    x = x + 1"},
            {part::diagonal, fmt::format("  else if v {}:", inside)},
            {part::diagonal, "    x = x + 1,  y = y − 1"},
            {part::third, "  else:"},
            {part::third, "    y = y − 1"},
            {any, "  plot (±x, ±y), each once"}};
}

Marks marks(const Moment& moment) {
    Marks result = three_candidates(moment);
    const Point from = moment.previous();
    result.midpoints = {halfway(from + east, from + south_east), halfway(from, from + east),
                        halfway(from + south, from + south_east)};
    return result;
}

Account start(const Moment& moment, const Curve& c) {
    const auto& choice = moment.as<Choice>();
    const Term x = c.x(choice.pixel);
    const Term y = c.y(choice.pixel);
    const Term half = Term::fraction("½", 2);
    Account result{part::start, {}, ""};
    if (c.is_box) {
        const Box box = std::get<Box>(moment.job.geometry);
        result.sums = {given("a", Term::whole("width", box.width) - 1),
                       given("b", Term::whole("height", box.height) - 1)};
    }
    result.sums.push_back(
        exact_sum({"p₀", "p"}, c.at(x + 1, y - half), choice.p_next, moment.number()));
    result.sums.push_back(exact_sum({"u₀", "u"}, c.at(x + half, y), choice.u, moment.number()));
    result.reason = fmt::format(
        "The walk starts at the top, {}{}.", point_text(choice.pixel),
        c.is_box ? fmt::format(", which is ({}, {}) from the true centre", x.numbers(), y.numbers())
                 : ", and lights the nearest pixel wherever the curve crosses a row or a column");
    return result;
}

std::string reason(const Moment& moment, const Curve& c) {
    const auto& choice = moment.as<Choice>();
    const std::string pixel = point_text(choice.pixel);
    const auto inside = [&](std::string_view name, std::int64_t value) {
        return sign_text(name, value) + (value == 0 ? ", and a tie goes outward" : "");
    };
    if (moment.move() == south)
        return fmt::format("pₖ, uₖ and vₖ are all positive, so the curve crosses the row below "
                           "nearest to {}.",
                           pixel);
    if (moment.move() == south_east)
        return fmt::format("pₖ and uₖ are positive but {}, so the curve's next crossing is nearest "
                           "to {}.",
                           inside("v", choice.v), pixel);
    if (choice.p < 0 || (c.is_box && choice.p == 0))
        return fmt::format("{}, so the curve crosses the next column nearest to {}.",
                           inside("p", choice.p), pixel);
    return fmt::format("{}, so the curve crosses this row further right, and the walk goes on to "
                       "{}.",
                       inside("u", choice.u), pixel);
}

Account account(const Moment& moment) {
    const Curve c(moment.job);
    const auto& choice = moment.as<Choice>();
    if (choice.is_start)
        return start(moment, c);

    Term p = Term::quarters("pₖ", choice.p);
    Term u = Term::quarters("uₖ", choice.u);
    const Term last_y = c.y(moment.previous()).called("yₖ");
    Account result{
        part_of(moment.move()),
        {exact_sum({"vₖ", "v"}, u - 2 * c.rx2 * last_y + c.rx2, choice.v, moment.number())},
        reason(moment, c)};
    if (moment.move().x != 0) {
        p = p + 2 * c.ry2 * c.x(choice.pixel) + c.ry2;
        u = u + 2 * c.ry2 * c.x(choice.pixel);
    }
    if (moment.move().y != 0) {
        p = p - 2 * c.rx2 * c.y(choice.pixel);
        u = u - 2 * c.rx2 * c.y(choice.pixel) - c.rx2;
    }
    result.sums.push_back(exact_sum({"pₖ₊₁", "p"}, p, choice.p_next, moment.number()));
    if (!moment.is_last())
        result.sums.push_back(exact_sum({"uₖ₊₁", "u"}, u,
                                        std::get<Choice>(moment.steps[moment.index + 1].what).u,
                                        moment.number()));
    return result;
}

std::string legend(const Job& job) {
    const std::string tests = "From the pixel before, p = F(x + 1, y − ½), u = F(x + ½, y) and "
                              "v = F(x + ½, y − 1). ";
    if (std::holds_alternative<Box>(job.geometry))
        return tests + "Here F(x, y) = b²x² + a²y² − a²b²/4 about the true centre, with "
                       "a = width − 1 and b = height − 1.";
    return tests + "F(x, y) = ry²x² + rx²y² − rx²ry² is negative inside the curve.";
}

} // namespace exact

// These terms belong to a choice, and a start has made none.
Texts tested_cells(const Moment& moment) {
    return moment.as<Choice>().is_start ? Texts(2) : term_cells(moment);
}

} // namespace

const Tutor bresenham_ellipse_tutor{bresenham::code,
                                    bresenham::account,
                                    three_candidates,
                                    bresenham::legend,
                                    [](const Job&) {
                                        return Texts{"eₖ", "sₖ"};
                                    },
                                    tested_cells};

const Tutor exact_tutor{exact::code,
                        exact::account,
                        exact::marks,
                        exact::legend,
                        [](const Job&) {
                            return Texts{"uₖ", "vₖ"};
                        },
                        tested_cells};

} // namespace rasterlab::lessons
