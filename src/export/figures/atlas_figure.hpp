// Atlases as heat maps side by side, with axes and one legend.
#pragma once

#include "analysis/atlas.hpp"
#include "export/figures/figure.hpp"

#include <span>

namespace rasterlab {

// Sizes that have not been tried yet are left blank.
std::string atlas_figure_bytes(std::span<const Atlas* const> atlases, AtlasColoring coloring,
                               FigureFormat format, const FigureStyle& style = {});

// PNG, SVG or PDF, by the path's ending. Ask figure_format_of first, to refuse it before the work.
void write_atlas_figure(std::span<const Atlas* const> atlases, AtlasColoring coloring,
                        const std::filesystem::path& path, const FigureStyle& style = {});

} // namespace rasterlab
