// Playing a walk: the buttons, the scrubber and their keys.
#pragma once

#include "ui/workspace.hpp"

namespace rasterlab::ui {

class Transport {
public:
    // Moves scene.playback.position within 0…last. A position past `last` is left there until it is
    // moved, so that shrinking a shape and growing it again keeps the place.
    void run(Workspace& ws, Area area, std::size_t last);

    void go_to(Workspace& ws, std::size_t position);

private:
    void advance(Workspace& ws, std::size_t last);

    bool playing_ = false;
    double owed_ = 0; // the part of a step that time has earned
    double then_ = 0;
};

} // namespace rasterlab::ui
