#pragma once

#include "analysis/number_report.hpp"

namespace rasterlab {

// NumberReport::sentences, from the rest of the report. `trace` is the run in the narrow type.
std::vector<std::string> sentences_of(const NumberReport& report, const Job& job,
                                      const Trace& trace);

} // namespace rasterlab
