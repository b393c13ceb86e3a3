// The coloured pixels of one plot. Where pixels would be too small to see, blocks of them stand in,
// so any shape shows and the size of a file follows the plot, not the radius.
#pragma once

#include "export/figures/plot.hpp"

namespace rasterlab {

class Mosaic {
public:
    explicit Mosaic(const Plot& plot);

    // The side of a block, in pixels.
    std::int64_t block() const { return block_; }
    Rect visible() const { return visible_; }

    // A block takes the colour of the highest rank that is painted on it. Ranks are not negative.
    void paint(Span span, Color color, double rank = 0);

    // `plot` is the one given at first, perhaps moved.
    void draw(const Sheet& sheet, const Plot& plot) const;

private:
    struct Tile {
        float rank = -1;
        Color color;
    };

    Rect visible_;
    std::int64_t block_;
    std::int64_t columns_;
    std::vector<Tile> tiles_;
};

} // namespace rasterlab
