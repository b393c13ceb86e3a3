#include <rasterlab/parallel.hpp>

#include <array>
#include <cstdio>

int main() {
    std::array<int, 4> counts{};
    rasterlab::line_parallel({{0, 0}, {15, 7}}, 4, [&](int worker) {
        return [&counts, worker](int /*x*/, int /*y*/) { ++counts[static_cast<unsigned>(worker)]; };
    });
    std::printf("%d %d %d %d\n", counts[0], counts[1], counts[2], counts[3]);
}
