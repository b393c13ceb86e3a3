#include "ui/views/answer_source.hpp"

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "scene/scene.hpp"

namespace rasterlab::ui {

AnswerSource AnswerSource::of_file(const std::string& file) {
    std::error_code ignored; // reading will say what is wrong
    return {file, nullptr, std::filesystem::last_write_time(to_path(file), ignored),
            std::filesystem::file_size(to_path(file), ignored)};
}

CheckOutcome run_check(const CheckRequest& request, const CancelFlag* cancel) {
    const AnswerSource& source = request.source;
    // A pipe or a terminal could keep the reader waiting for ever.
    if (std::error_code ignored; std::filesystem::is_other(to_path(source.file), ignored))
        return {std::nullopt, "'" + source.file + "' is not an ordinary file"};
    CheckOutcome outcome;
    try {
        std::string bytes = source.file.empty()
                                ? *source.pasted
                                : read_file(to_path(source.file), check::max_answer_bytes);
        if (!source.file.empty() && bytes.size() <= max_typed_answer)
            if (std::string text = decode_text(bytes).text; text.find('\0') == text.npos)
                outcome.text = std::move(text);
        const check::Answer answer =
            check::read_answer(std::move(bytes), source.file.empty() ? "your answer" : source.file);
        outcome.verdict = check::check(answer, request.job, cancel);
    } catch (const Error& error) {
        outcome.failure = capitalised(error.what());
    }
    return outcome;
}

} // namespace rasterlab::ui
