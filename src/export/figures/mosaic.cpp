#include "export/figures/mosaic.hpp"

#include <cmath>
#include <map>

namespace rasterlab {
namespace {

constexpr double least_block_size = 1.5; // in points

std::int64_t blocks_in(std::int64_t pixels, std::int64_t block) {
    return (pixels + block - 1) / block;
}

} // namespace

Mosaic::Mosaic(const Plot& plot)
    : visible_(plot.visible()), block_(std::llround(std::ceil(least_block_size / plot.cell()))),
      columns_(blocks_in(visible_.width(), block_)),
      tiles_(static_cast<std::size_t>(columns_ * blocks_in(visible_.height(), block_))) {}

void Mosaic::paint(Span span, Color color, double rank) {
    const Rect seen = intersection(visible_, {span.x0, span.y, span.x1, span.y});
    if (seen.empty())
        return;
    const std::int64_t row = (std::int64_t{span.y} - visible_.y0) / block_ * columns_;
    const std::int64_t last = (std::int64_t{seen.x1} - visible_.x0) / block_;
    const Tile paint{static_cast<float>(rank), color};
    for (std::int64_t column = (std::int64_t{seen.x0} - visible_.x0) / block_; column <= last;
         ++column)
        if (Tile& tile = tiles_[static_cast<std::size_t>(row + column)]; paint.rank >= tile.rank)
            tile = paint;
}

void Mosaic::draw(const Sheet& sheet, const Plot& plot) const {
    const double side = static_cast<double>(block_) * plot.cell();
    const RealPoint corner = plot.at(RealPoint{visible_.x0 - 0.5, visible_.y0 - 0.5});
    const auto columns = static_cast<std::size_t>(columns_);

    // One path for each colour, so that no seams show between neighbours.
    std::map<std::array<std::uint8_t, 3>, std::vector<Area>> runs;
    for (std::size_t first = 0, end = 1; first < tiles_.size(); first = end++) {
        const Tile& tile = tiles_[first];
        if (tile.rank < 0)
            continue;
        while (end % columns != 0 && tiles_[end].rank >= 0 && tiles_[end].color == tile.color)
            ++end;
        const std::size_t row = first / columns;
        runs[{tile.color.r, tile.color.g, tile.color.b}].push_back(
            {corner.x + static_cast<double>(first % columns) * side,
             corner.y - static_cast<double>(row + 1) * side,
             static_cast<double>(end - first) * side, side});
    }
    for (const auto& [color, areas] : runs) {
        for (const Area& area : areas)
            sheet.add(area);
        sheet.fill({color[0], color[1], color[2]});
    }
}

} // namespace rasterlab
