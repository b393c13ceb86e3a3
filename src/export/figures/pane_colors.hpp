// Which colour each pixel of a figure's pane gets.
#pragma once

#include "analysis/picture.hpp"
#include "export/figures/mosaic.hpp"
#include "export/figures/page.hpp"

namespace rasterlab {

struct PaneColors {
    Mosaic mosaic;
    std::vector<LegendEntry> legend;

    // How the pane differs from the reference, if that is shown.
    std::vector<std::string> figures;
    PixelSet extra;
    PixelSet missing;
};

// As scene.display.coloring has it. By method, workers get a colour each, and in the Step mode
// the regions and the mirror images are told apart.
PaneColors color_pane(const Scene& scene, const Job& job, const Picture& picture, const Plot& plot,
                      Theme theme, const CancelFlag* cancel);

} // namespace rasterlab
