// A step table of any length. Only the rows in sight are made, and it scrolls by row number,
// because a million rows are more screen pixels than single precision can count.
#pragma once

#include "explain/step_table.hpp"
#include "ui/kit/area.hpp"
#include "ui/kit/look.hpp"

#include <functional>

namespace rasterlab::ui {

class TablePanel {
public:
    // Keeps `current` in sight when it changes. Gives the row that was clicked.
    std::optional<std::size_t> draw(Area area, const StepTable& table,
                                    std::optional<std::size_t> current,
                                    const std::function<Color(std::size_t row)>& tint);

private:
    void scroll(Area bar, std::size_t rows, std::size_t page, std::optional<std::size_t> current);

    double first_row_ = 0;
    std::optional<std::size_t> followed_;
};

} // namespace rasterlab::ui
