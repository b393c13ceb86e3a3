#include "analysis/atlas.hpp"
#include "base/error.hpp"

#include <doctest/doctest.h>

using namespace rasterlab;

namespace {

AtlasSummary summary_of(std::string_view method, int size) {
    Atlas atlas(method_named(ShapeKind::ellipse, method), size);
    atlas.wait();
    return atlas.summary();
}

} // namespace

TEST_CASE("up to 64, midpoint has 294 faulty sizes and exact has none") {
    const AtlasSummary midpoint = summary_of("midpoint", 64);
    CHECK(midpoint.sizes == 4096);
    CHECK(midpoint.faulty == 294);
    CHECK(midpoint.max_error == doctest::Approx(0.821).epsilon(0.0005));
    CHECK(midpoint.worst == Point{1, 64});

    const AtlasSummary exact = summary_of("exact", 64);
    CHECK(exact.faulty == 0);
    CHECK(exact.max_error <= 0.5);
}

TEST_CASE("each kind of fault is found at a size known for it") {
    const auto faults = [](std::string_view method, int rx, int ry) {
        Atlas atlas(method_named(ShapeKind::ellipse, method), std::max(rx, ry));
        atlas.wait();
        CHECK(atlas.progress() == 1);
        return atlas.at(rx, ry).value();
    };
    CHECK(faults("midpoint", 8, 6).faults == 0);
    CHECK(faults("midpoint", 8, 1).has(Fault::tip));
    CHECK_FALSE(faults("midpoint", 7, 1).has(Fault::tip));
    CHECK(faults("midpoint", 1, 20).has(Fault::stray));
    CHECK(faults("midpoint", 2, 3).has(Fault::quarter_turn));
    CHECK(faults("polynomial", 10, 10).has(Fault::pieces));
    CHECK(faults("incremental", 10, 10).has(Fault::asymmetry));
}

TEST_CASE("an atlas can be cancelled, and one past the limit is refused") {
    const Method& method = method_named(ShapeKind::ellipse, "wu");
    Atlas atlas(method, max_atlas_size);
    atlas.cancel();
    atlas.wait();
    CHECK_FALSE(atlas.running());
    CHECK_FALSE(atlas.at(max_atlas_size, max_atlas_size));
    CHECK_THROWS_AS(Atlas(method, max_atlas_size + 1), Error);
    CHECK_THROWS_AS(Atlas(method, 0), Error);
}
