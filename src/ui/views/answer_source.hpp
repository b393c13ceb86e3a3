// The answer that the Check view holds: pasted text, or a file that is read again when it changes.
#pragma once

#include "check/check.hpp"

namespace rasterlab::ui {

struct AnswerSource {
    std::string file; // or empty, and then
    std::shared_ptr<const std::string> pasted;
    std::filesystem::file_time_type modified{};
    std::uintmax_t size = 0;

    static AnswerSource of_file(const std::string& file);
    bool empty() const { return file.empty() && !pasted; }
    friend bool operator==(const AnswerSource&, const AnswerSource&) = default;
};

struct CheckRequest {
    AnswerSource source;
    Job job;
    friend bool operator==(const CheckRequest&, const CheckRequest&) = default;
};

struct CheckOutcome {
    std::optional<check::Verdict> verdict;
    std::string failure; // why there is none
    std::string text{};  // of a file that is text, and short enough to show
};

CheckOutcome run_check(const CheckRequest& request, const CancelFlag* cancel);

} // namespace rasterlab::ui
