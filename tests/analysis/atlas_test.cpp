#include "analysis/atlas.hpp"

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
