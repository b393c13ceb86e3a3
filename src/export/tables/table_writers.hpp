// One writer for each TableFormat.
#pragma once

#include "explain/explanation.hpp"
#include "export/tables/table_export.hpp"

namespace rasterlab {

struct TableDocument {
    const StepTable& table;
    std::string title; // clean, and perhaps empty
    bool with_arithmetic = false;
    std::vector<std::string> notes; // sentences on what the rows alone do not tell

    std::string caption() const; // the shape and the method
    std::vector<Sum> sums(std::size_t row) const;
    std::string arithmetic(std::size_t row) const; // all the sums, on one line
};

// The rows that a section shows: a start that wrote nothing has no symmetric points.
struct RowRange {
    std::size_t first = 0;
    std::size_t end = 0;
};
RowRange shown_rows(const StepTable& table, const Section& section);

// In characters.
std::vector<std::size_t> column_widths(const StepTable& table);

std::string legend_text(const StepTable& table, bool with_arithmetic);
std::vector<std::string> table_notes(const StepTable& table);

void write_text_table(std::ostream& out, const TableDocument& document);
void write_markdown_table(std::ostream& out, const TableDocument& document);
void write_latex_table(std::ostream& out, const TableDocument& document);
void write_csv_table(std::ostream& out, const TableDocument& document);
void write_json_table(std::ostream& out, const TableDocument& document);

} // namespace rasterlab
