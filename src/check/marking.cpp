#include "check/marking.hpp"

#include "base/number_text.hpp"
#include "check/alignment.hpp"
#include "check/conventions.hpp"
#include "check/decision_rule.hpp"

#include <fmt/core.h>

namespace rasterlab::check {
namespace {

bool near(double a, double b) { return std::abs(a - b) < 1; }

struct Slip {
    std::size_t row = 0;
    std::size_t node = 0;
    int order = 0; // within its row, as the working goes
    WrongCell cell;
};

// One column of decision values, under one convention.
struct Decisions {
    Convention convention;
    std::vector<std::pair<std::size_t, double>> wrong; // the row, and what we expect there
    std::int64_t checked = 0;
    std::int64_t rounded = 0;
};

class Marker {
public:
    Marker(const Table& table, const Reading& reading, const Program& program)
        : table_(table), reading_(reading), job_(program.job), nodes_(nodes_of(program)),
          rows_(align(table, reading, job_, nodes_)), chose_(table.lines.size(), blank) {}

    Marking run() {
        if (nodes_.empty())
            return result_;
        mark_decisions(Role::p_next);
        mark_decisions(Role::p);
        mark_terms(Role::u, &Node::u);
        mark_terms(Role::v, &Node::v);
        mark_reals(Role::angle, [](const Node& node) { return node.angle; });
        mark_reals(Role::real_x, [](const Node& node) { return node.point.x; });
        mark_reals(Role::real_y, [](const Node& node) { return node.point.y; });
        mark_pixels();

        std::stable_sort(slips_.begin(), slips_.end(), [](const Slip& a, const Slip& b) {
            return std::tie(a.row, a.order) < std::tie(b.row, b.order);
        });
        for (Slip& slip : slips_)
            result_.wrong.push_back(std::move(slip.cell));
        result_.first_wrong = slips_.empty() ? 0 : slips_.front().node;
        result_.first_chose =
            !slips_.empty() && slips_.front().order == 0 && !std::isnan(nodes_.front().after);
        return std::move(result_);
    }

private:
    std::size_t size() const { return table_.lines.size(); }
    const Node* node_at(std::size_t row) const {
        return rows_.nodes[row] < nodes_.size() ? &nodes_[rows_.nodes[row]] : nullptr;
    }
    bool is_off(std::size_t row) const {
        return !rows_.pixels.empty() && node_at(row) && rows_.pixels[row] != node_at(row)->pixel;
    }
    bool is_repeat(std::size_t row) const {
        return row > 0 && rows_.nodes[row] == rows_.nodes[row - 1];
    }

    void add(std::size_t row, int order, const std::string& column, double found, double expected,
             bool carried) {
        slips_.push_back({row,
                          std::min(rows_.nodes[row], nodes_.size() - 1),
                          order,
                          {table_.lines[row], column, found, expected, carried}});
    }

    Decisions read_decisions(const ValueColumn& column, Convention convention) const {
        Decisions decisions{convention};
        for (std::size_t row = 0; row < size(); ++row) {
            const Node* node = node_at(row);
            const Number found = column.numbers[row];
            if (!node || found.is_blank())
                continue;
            // A start row shows the first value. Where a region ends, either value may be shown.
            const bool ahead = convention.after || node->is_start;
            const double first = convention.printed(ahead ? node->after : node->p);
            const double second = ahead || is_repeat(row) ? convention.printed(node->next) : first;
            const bool whole = convention.offset == 0;
            const Agreement fit =
                std::max(agreement(found, first, whole), agreement(found, second, whole));
            ++decisions.checked;
            decisions.rounded += fit == Agreement::rounded ? 1 : 0;
            if (fit == Agreement::none)
                decisions.wrong.emplace_back(
                    row, std::abs(found.value - first) <= std::abs(found.value - second) &&
                                 !(is_repeat(row) && node->after != node->next)
                             ? first
                             : second);
        }
        return decisions;
    }

    Decisions best_decisions(const ValueColumn& column, Role role) {
        std::optional<Decisions> best;
        const bool alone = !table_.has(Role::p) || !table_.has(Role::p_next);
        for (const Convention convention : conventions_for(job_, role, alone)) {
            Decisions other = read_decisions(column, convention);
            const auto wrong = std::ssize(other.wrong);
            // One or two chance agreements are no reason to read a column another way.
            if (best && 2 * wrong > other.checked)
                continue;
            if (!best || other.wrong.size() < best->wrong.size()) {
                best = std::move(other);
                result_.ambiguity.clear();
            } else if (wrong > 0 && other.wrong.size() == best->wrong.size() && !column.named &&
                       convention.after != best->convention.after) {
                result_.ambiguity =
                    "its decision values fit as well as pₖ as they do as pₖ₊₁, and the two "
                    "readings "
                    "disagree on which are wrong; head the column \"p\" or \"p_next\"";
            }
            if (best->wrong.empty())
                break;
        }
        return std::move(*best);
    }

    // The pixel, as the file has it, at which a row's decision value was computed.
    Point basis(std::size_t row, bool after) const {
        const std::size_t node = std::min(rows_.nodes[row], nodes_.size() - 1);
        if (after || node == 0)
            return rows_.pixels.empty() ? nodes_[node].pixel : rows_.pixels[row];
        return rows_.pixels.empty() || row == 0 ? nodes_[node - 1].pixel : rows_.pixels[row - 1];
    }

    // Whether the value is the one above it plus the right update, or is right for a wrong pixel.
    bool follows(const ValueColumn& column, Convention convention, std::size_t row) const {
        const auto error = [&](std::size_t at, int region) {
            return convention.ours(column.numbers[at].value) -
                   decision_at(job_, basis(at, convention.after), region);
        };
        const bool strayed = is_off(convention.after ? row : row - 1);
        for (const int region : {1, 2})
            if ((strayed && near(error(row, region), 0)) ||
                ((strayed || region == node_at(row)->region) &&
                 near(error(row, region), error(row - 1, region))))
                return true;
        return false;
    }

    void mark_decisions(Role role) {
        const ValueColumn& column = table_.column(role);
        if (column.numbers.empty())
            return;
        if (std::isnan(nodes_.front().after))
            return pass(column);
        const Decisions decisions = best_decisions(column, role);
        const Convention convention = decisions.convention;
        result_.checked += decisions.checked;

        std::pair<std::size_t, double> last{size(), 0}; // the last wrong row, and by how much
        for (const auto& [row, expected] : decisions.wrong) {
            const double found = column.numbers[row].value;
            const bool same_error = last.first + 1 == row && near(found - expected, last.second);
            const bool copied = role == Role::p && row > 0 && table_.has(Role::p_next) &&
                                table_.column(Role::p_next).numbers[row - 1].value == found;
            const bool after_fault = row > 0 && (last.first + 1 == row || is_off(row - 1) ||
                                                 (convention.after && is_off(row)));
            add(row, convention.after ? 3 : 0, column.name_at(table_.lines[row]), found, expected,
                same_error || copied || (after_fault && follows(column, convention, row)));
            last = {row, found - expected};
        }
        for (std::size_t row = 0; row < size(); ++row)
            note_choice(row, convention, convention.ours(column.numbers[row].value));
        if (rows_.pixels.empty() && table_.pixels.empty()) {
            const auto reached = static_cast<std::int64_t>(rows_.nodes.back());
            const auto needed = std::ssize(nodes_) - 1;
            result_.rows_lacking = reached == needed + 1 ? 0 : needed - reached;
        }
        describe(column, decisions, role);
    }

    // Keeps the value that chose each row's pixel, and the one that began each region.
    void note_choice(std::size_t row, Convention convention, double value) {
        const Node* node = node_at(row);
        if (!node || std::isnan(value))
            return;
        const bool ahead = convention.after || node->is_start;
        if (row + ahead < size())
            chose_[row + ahead] = value;
        const std::size_t chosen = rows_.nodes[row] + ahead;
        if (chosen < nodes_.size() && chosen > 0 &&
            (chosen == 1 || nodes_[chosen].region != nodes_[chosen - 1].region))
            result_.starts[nodes_[chosen].region == 1 ? 0 : 1] = value;
    }

    void describe(const ValueColumn& column, const Decisions& decisions, Role role) {
        const Convention convention = decisions.convention;
        if (role == Role::p_next && table_.has(Role::p))
            return;
        result_.notes.push_back(fmt::format("Column {} was read as {}{}{}.", column.name,
                                            convention.after
                                                ? "pₖ₊₁, the value after each step"
                                                : "pₖ, the value that chose each pixel",
                                            convention.offset != 0 ? ", from 5/4 − r" : "",
                                            convention.scale == 4   ? ", scaled by 4"
                                            : convention.scale != 1 ? ", halved"
                                                                    : ""));
        if (decisions.rounded > 0)
            result_.notes.push_back(fmt::format("{} rounded, which passes.",
                                                decisions.rounded == 1
                                                    ? "1 value is"
                                                    : grouped(decisions.rounded) + " values are"));
    }

    void pass(const ValueColumn& column) {
        result_.foreign += static_cast<std::int64_t>(size());
        result_.notes.push_back(fmt::format("Column {} was not checked: {} has no such value.",
                                            column.name, job_.method->name));
    }

    // 2ry²x and the like. Courses take them after the step or before it.
    void mark_terms(Role role, double Node::*term) {
        const ValueColumn& column = table_.column(role);
        if (column.numbers.empty())
            return;
        const auto expected = [&](std::size_t row, std::size_t back) {
            return node_at(row) && rows_.nodes[row] >= back ? nodes_[rows_.nodes[row] - back].*term
                                                            : blank;
        };
        const auto count = [&](std::size_t back) {
            std::size_t right = 0;
            for (std::size_t row = 0; row < size(); ++row)
                right +=
                    agreement(column.numbers[row], expected(row, back), true) != Agreement::none;
            return right;
        };
        const std::size_t back = count(1) > count(0) ? 1 : 0;
        if (2 * count(back) < size())
            return result_.notes.push_back(fmt::format(
                "Column {} was not checked: too few of its values are ours.", column.name));
        for (std::size_t row = 0; row < size(); ++row) {
            const Number found = column.numbers[row];
            if (found.is_blank() || std::isnan(expected(row, back)) || node_at(row)->is_start)
                continue;
            ++result_.checked;
            if (agreement(found, expected(row, back), true) == Agreement::none)
                add(row, 2, column.name, found.value, expected(row, back),
                    row >= back && is_off(row - back));
        }
    }

    template <class Get> void mark_reals(Role role, const Get& get) {
        const ValueColumn& column = table_.column(role);
        if (column.numbers.empty())
            return;
        if (std::isnan(get(nodes_.front())))
            return pass(column);
        int places = 0;
        for (const Number number : column.numbers)
            places = std::max<int>(places, number.places);
        const double unit = std::max(std::pow(10.0, -places), 1e-4);
        const Point shift = reading_.centre - reading_.offset;
        const double moved_by = role == Role::real_x ? shift.x : role == Role::real_y ? shift.y : 0;
        double last_error = 0;
        for (std::size_t row = 0; row < size(); ++row) {
            if (!node_at(row) || column.numbers[row].is_blank())
                continue;
            // By hand, a slope such as 2/3 is rounded once and then added again and again.
            const bool sums = job_.method->lesson == Lesson::line_dda && places >= 2;
            const double leeway =
                unit * (sums ? std::max(static_cast<double>(rows_.nodes[row]), 1.0) : 1);
            const double expected = get(*node_at(row)) + moved_by;
            const double error = column.numbers[row].value - expected;
            ++result_.checked;
            if (std::abs(error) >= 0.999 * leeway) {
                add(row, 0, column.name, column.numbers[row].value, expected,
                    std::abs(last_error) > unit / 2 && std::abs(error - last_error) < unit);
                real_slips_.push_back(row);
            }
            last_error = error;
        }
        std::sort(real_slips_.begin(), real_slips_.end());
    }

    bool pixel_follows(std::size_t row) const {
        if (std::binary_search(real_slips_.begin(), real_slips_.end(), row))
            return true;
        const Node& node = *node_at(row);
        const Point from = basis(row, false);
        const bool strayed = row > 0 && is_off(row - 1);
        if (std::isnan(chose_[row]) || move_for(job_, 0, 1) == Point{})
            return strayed && rows_.pixels[row] - node.pixel == from - node_at(row - 1)->pixel;
        return from + move_for(job_, chose_[row], node.region) == rows_.pixels[row] ||
               (strayed &&
                from + move_for(job_, chose_[row], 3 - node.region) == rows_.pixels[row]);
    }

    void mark_pixels() {
        for (std::size_t row = 0; row < rows_.pixels.size(); ++row) {
            result_.checked += node_at(row) ? 2 : 0;
            if (!is_off(row))
                continue;
            const Point found = table_.step_pixels[row];
            const Point expected = as_written(node_at(row)->pixel, row, table_, reading_, job_);
            // A pixel that we rounded from a real column is not a cell of the file.
            if (found.x != expected.x && table_.x_name != table_.column(Role::real_x).name)
                add(row, 1, table_.x_name, found.x, expected.x, pixel_follows(row));
            if (found.y != expected.y && table_.y_name != table_.column(Role::real_y).name)
                add(row, 1, table_.y_name, found.y, expected.y, pixel_follows(row));
        }
    }

    const Table& table_;
    const Reading& reading_;
    const Job& job_;
    std::vector<Node> nodes_;
    Alignment rows_;
    std::vector<double> chose_; // the file's value that chose each row's pixel
    std::vector<std::size_t> real_slips_;
    std::vector<Slip> slips_;
    Marking result_;
};

} // namespace

Marking mark(const Table& table, const Reading& reading, const Program& program) {
    return table.lines.empty() ? Marking{} : Marker(table, reading, program).run();
}

} // namespace rasterlab::check
