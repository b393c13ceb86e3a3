#include "ui/history.hpp"

#include <doctest/doctest.h>

using namespace rasterlab;

TEST_CASE("edits are undone and redone, and looking around is no edit") {
    Scene scene;
    ui::History history(scene);
    scene.view.scale = 3;
    scene.mode = Mode::step;
    scene.playback.position = 5;
    history.note(scene);
    CHECK_FALSE(history.can_undo());

    scene.shape.rx = 7;
    history.note(scene);
    CHECK(history.undo().shape.rx == 24);
    CHECK(history.undo().playback.position == 5);
    CHECK(history.redo() == scene);

    scene = history.undo();
    scene.options.fill = true;
    history.note(scene);
    CHECK_FALSE(history.can_redo());
}
