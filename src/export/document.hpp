// A document that comes out as Markdown or as HTML. All that it is given is plain text.
#pragma once

#include "explain/explanation.hpp"
#include "export/report.hpp"

namespace rasterlab {

struct DocumentRow {
    std::vector<std::string> cells; // none for a row that only remarks on what is left out
    std::vector<std::string> arithmetic;
    std::string remark;
};

class Document {
public:
    Document(ReportFormat format, const std::string& title);

    void heading(int level, std::string_view text);
    void paragraph(std::string_view text);
    void warning(std::string_view text);
    void facts(const std::vector<std::pair<std::string, std::string>>& facts);
    void code(const std::vector<std::string>& lines);
    void sums(const std::vector<Sum>& sums);

    // It gets a last column if any row has arithmetic or a remark.
    void table(const std::vector<std::string>& headers, const std::vector<DocumentRow>& rows);

    // Markdown links to `file` if there is one. Otherwise the figure is part of the text.
    void figure(std::string_view svg, std::string_view description, std::string_view file);

    std::string finish() &&;

private:
    std::string escaped(std::string_view text) const;
    std::string working(const DocumentRow& row) const;

    bool html_;
    std::string text_;
};

} // namespace rasterlab
