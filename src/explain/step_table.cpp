#include "explain/step_table.hpp"

namespace rasterlab {

std::optional<Place> step_that_wrote(const Trace& trace, Point pixel) {
    for (std::size_t index = 0; index < trace.lanes.size(); ++index) {
        const Lane& lane = trace.lanes[index];
        const auto write = std::find_if(lane.writes.begin(), lane.writes.end(), [&](Write w) {
            return w.y == pixel.y && w.x0 <= pixel.x && pixel.x <= w.x1;
        });
        if (write == lane.writes.end() || lane.steps.empty())
            continue;
        const auto number = static_cast<std::size_t>(write - lane.writes.begin());
        const auto after =
            std::partition_point(lane.steps.begin(), lane.steps.end(),
                                 [&](const Step& step) { return step.first_write <= number; });
        return Place{index, static_cast<std::size_t>(after - lane.steps.begin()) - 1};
    }
    return std::nullopt;
}

} // namespace rasterlab
