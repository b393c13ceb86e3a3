#include "ui/views/answer_source.hpp"

#include "base/error.hpp"
#include "base/files.hpp"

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
    try {
        const check::Answer answer = source.file.empty()
                                         ? check::read_answer(*source.pasted, "clipboard")
                                         : check::read_answer_file(to_path(source.file));
        return {check::check(answer, request.job, cancel), {}};
    } catch (const Error& error) {
        return {std::nullopt, error.what()};
    }
}

} // namespace rasterlab::ui
