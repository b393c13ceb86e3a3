// Tables as plain text and as Markdown.
#include "base/text.hpp"
#include "export/escape.hpp"
#include "export/tables/table_writers.hpp"

#include <ostream>

namespace rasterlab {
namespace {

using Cells = std::vector<std::string>;

std::size_t width_of(std::string_view text) {
    return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80;
    }));
}

// With hyphens for minus signs, so that the numbers can be pasted into a program.
Cells plain_cells(const StepTable& table, std::size_t row) {
    Cells cells = table.cells(row);
    for (std::string& cell : cells)
        cell = replaced(cell, "−", "-");
    return cells;
}

std::string set_right(Cells cells, const std::vector<std::size_t>& widths, std::string_view gap) {
    for (std::size_t column = 0; column < cells.size(); ++column)
        cells[column].insert(0, widths[column] - width_of(cells[column]), ' ');
    return joined(cells, gap);
}

Cells rules(const std::vector<std::size_t>& widths, char last) {
    Cells cells;
    for (const std::size_t width : widths)
        cells.push_back(std::string(width - 1, '-') + last);
    return cells;
}

void write_line(std::ostream& out, std::string_view line) {
    out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
}

void write_wrapped(std::ostream& out, std::string_view text) {
    std::string line;
    for (const std::string& word : split(text, ' ')) {
        if (width_of(line) + width_of(word) > 80) {
            write_line(out, line);
            line.clear();
        }
        line += word + ' ';
    }
    write_line(out, line);
}

} // namespace

std::vector<std::size_t> column_widths(const StepTable& table) {
    std::vector<std::size_t> widths;
    for (const std::string& header : table.headers())
        widths.push_back(std::max<std::size_t>(width_of(header), 3));
    for (std::size_t row = 0; row < table.rows(); ++row) {
        const Cells cells = table.cells(row);
        for (std::size_t column = 0; column < cells.size(); ++column)
            widths[column] = std::max(widths[column], width_of(cells[column]));
    }
    return widths;
}

void write_text_table(std::ostream& out, const TableDocument& document) {
    const StepTable& table = document.table;
    const bool sums = document.with_arithmetic;
    const std::vector<std::size_t> widths = column_widths(table);
    if (!document.title.empty())
        out << document.title << '\n';
    out << document.caption() << '\n';
    for (const Section& section : table.sections()) {
        out << '\n' << section.title << (section.title.empty() ? "" : "\n");
        out << set_right(table.headers(), widths, "  ") << (sums ? "  arithmetic\n" : "\n");
        out << joined(rules(widths, '-'), "  ") << (sums ? "  ----------\n" : "\n");
        const RowRange rows = shown_rows(table, section);
        for (std::size_t row = rows.first; row < rows.end; ++row)
            write_line(out, set_right(plain_cells(table, row), widths, "  ") +
                                (sums ? "  " + document.arithmetic(row) : ""));
    }
    out << '\n';
    if (table.rows() > 0)
        write_wrapped(out, legend_text(table, document.with_arithmetic));
    for (const std::string& note : document.notes)
        write_wrapped(out, note);
}

void write_markdown_table(std::ostream& out, const TableDocument& document) {
    const StepTable& table = document.table;
    const bool sums = document.with_arithmetic;
    const std::vector<std::size_t> widths = column_widths(table);
    if (!document.title.empty())
        out << "# " << escape_markdown(document.title) << "\n\n";
    out << "## " << escape_markdown(document.caption()) << '\n';
    for (const Section& section : table.sections()) {
        if (!section.title.empty())
            out << "\n### " << section.title << '\n';
        out << "\n| " << set_right(table.headers(), widths, " | ")
            << (sums ? " | arithmetic |\n" : " |\n");
        out << "| " << joined(rules(widths, ':'), " | ") << (sums ? " | :--------- |\n" : " |\n");
        const RowRange rows = shown_rows(table, section);
        for (std::size_t row = rows.first; row < rows.end; ++row)
            out << "| " << set_right(plain_cells(table, row), widths, " | ")
                << (sums ? " | " + escape_markdown(document.arithmetic(row)) : "") << " |\n";
    }
    if (table.rows() > 0)
        out << '\n' << escape_markdown(legend_text(table, document.with_arithmetic)) << '\n';
    for (const std::string& note : document.notes)
        out << '\n' << escape_markdown(note) << '\n';
}

} // namespace rasterlab
