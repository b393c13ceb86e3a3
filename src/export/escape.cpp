#include "export/escape.hpp"

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace rasterlab {
namespace {

struct Spelling {
    std::string_view character;
    std::string_view as;
};

constexpr Spelling latex_text[]{{"\\", "\\textbackslash{}"},
                                {"{", "\\{"},
                                {"}", "\\}"},
                                {"$", "\\texttt{\\char36}"},
                                {"&", "\\&"},
                                {"#", "\\#"},
                                {"%", "\\%"},
                                {"_", "\\_"},
                                {"^", "\\^{}"},
                                {"~", "\\~{}"},
                                {"\"", "\\texttt{\\char34}"},
                                {"`", "\\`{}"},
                                {"-", "-{}"},
                                {"[", "{[}"},
                                {"]", "{]}"},
                                {"–", "--{}"},
                                {"—", "---{}"},
                                {"‘", "{`}"},
                                {"’", "{'}"},
                                {"“", "{``}"},
                                {"”", "{''}"},
                                {"…", "\\dots{}"},
                                {"\u00A0", "~"}};

constexpr Spelling latex_math[]{{"<", "<"},
                                {">", ">"},
                                {"|", "|"},
                                {"−", "-"},
                                {"×", "\\times "},
                                {"·", "\\cdot "},
                                {"±", "\\pm "},
                                {"≤", "\\le "},
                                {"≥", "\\ge "},
                                {"≈", "\\approx "},
                                {"→", "\\to "},
                                {"√", "\\surd "},
                                {"°", "^\\circ "},
                                {"²", "^2"},
                                {"³", "^3"},
                                {"ⁿ", "^n"},
                                {"′", "'"},
                                {"₀", "_0"},
                                {"₁", "_1"},
                                {"₂", "_2"},
                                {"ₖ", "_k"},
                                {"₊", "_+"},
                                {"½", "\\frac{1}{2}"},
                                {"¼", "\\frac{1}{4}"},
                                {"¾", "\\frac{3}{4}"},
                                {"α", "\\alpha "},
                                {"β", "\\beta "},
                                {"ε", "\\varepsilon "},
                                {"θ", "\\theta "},
                                {"π", "\\pi "},
                                {"Δ", "\\Delta "}};

// The letters that LaTeX can compose from its default fonts.
constexpr std::string_view latex_letters =
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ¡¿"
    "ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıĽľŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž";

const Spelling* spelling_of(std::string_view character, std::span<const Spelling> spellings) {
    const auto found = std::find_if(spellings.begin(), spellings.end(),
                                    [&](const Spelling& s) { return s.character == character; });
    return found == spellings.end() ? nullptr : &*found;
}

std::size_t sequence_length(char lead) {
    const auto byte = static_cast<unsigned char>(lead);
    return byte < 0xC0 ? 1 : byte < 0xE0 ? 2 : byte < 0xF0 ? 3 : 4;
}

char32_t code_point(std::string_view character) {
    char32_t code = static_cast<unsigned char>(character.front());
    if (character.size() > 1)
        code &= 0x7FU >> character.size();
    for (const char byte : character.substr(1))
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    return code;
}

bool is_control(char32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029;
}

bool is_noncharacter(char32_t code) {
    return (code & 0xFFFEU) == 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF);
}

} // namespace

std::vector<std::string_view> characters_of(std::string_view text) {
    std::vector<std::string_view> characters;
    for (std::size_t at = 0; at < text.size(); at += characters.back().size())
        characters.push_back(text.substr(at, sequence_length(text[at])));
    return characters;
}

std::string clean_title(std::string_view title) {
    std::string text;
    for (std::size_t count = 0; !title.empty(); ++count) {
        if (count == max_title_length)
            throw Error(
                fmt::format("the title is too long: the limit is {} characters", max_title_length));
        const std::string_view character = title.substr(0, sequence_length(title.front()));
        const bool valid = is_utf8(character);
        if (!valid || is_noncharacter(code_point(character)))
            text += "\uFFFD";
        else
            text += is_control(code_point(character)) ? " " : character;
        title.remove_prefix(valid ? character.size() : 1);
    }
    return std::string(trimmed(text));
}

std::string escape_html(std::string_view text) {
    constexpr Spelling entities[]{
        {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}};
    std::string result;
    for (const std::string_view character : characters_of(text)) {
        const Spelling* entity = spelling_of(character, entities);
        result += entity ? entity->as : character;
    }
    return result;
}

std::string escape_markdown(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const std::string_view next = text.substr(at + 1, 1);
        // Not every dialect knows \< and \&. Before a space they start nothing.
        if ((c == '<' || c == '&') && next != " ") {
            result += c == '<' ? "&lt;" : "&amp;";
            continue;
        }
        const bool starts_link = c == ':' && next == "/";
        if (starts_link || std::string_view("\\`*_[]{}#|~$^@").find(c) != std::string_view::npos)
            result += '\\';
        result += c;
    }
    return result;
}

std::string escape_csv(std::string_view text) {
    const bool is_formula = text.find_first_of("=+-@") == 0;
    return fmt::format("\"{}{}\"", is_formula ? "'" : "", replaced(text, "\"", "\"\""));
}

std::string escape_latex(std::string_view text) {
    std::string result;
    for (const std::string_view character : characters_of(text)) {
        if (const Spelling* plain = spelling_of(character, latex_text))
            result += plain->as;
        else if (const Spelling* math = spelling_of(character, latex_math))
            result += fmt::format("${}$", math->as);
        else if (character.size() == 1 || latex_letters.find(character) != std::string_view::npos)
            result += character;
        else
            result += fmt::format("{{[}}U+{:04X}{{]}}", std::uint32_t{code_point(character)});
    }
    return result;
}

std::string latex_formula(std::string_view formula) {
    constexpr Spelling words[]{{"ₖ₊₁", "_{k+1}"},
                               {"rx", "r_x"},
                               {"ry", "r_y"},
                               {"cos", "\\cos"},
                               {"sin", "\\sin"},
                               {"div", "\\mathbin{\\mathrm{div}}"},
                               {"round", "\\mathrm{round}"}};
    std::string text(formula);
    for (const Spelling& word : words)
        text = replaced(text, word.character, word.as);
    std::string result = "$";
    for (const std::string_view character : characters_of(text)) {
        const Spelling* math = spelling_of(character, latex_math);
        result += math ? math->as : character;
    }
    return result + "$";
}

} // namespace rasterlab
