// Every method on every kind of shape, with every variant that it has.
#pragma once

#include "scene/draw.hpp"

#include <random>

namespace rasterlab::test {

inline std::vector<Geometry> awkward_shapes() {
    return {Line{{3, 3}, {3, 3}},
            Line{{0, 0}, {0, -4}},
            Line{{5, 1}, {-3, 1}},
            Line{{0, 0}, {8, 4}},
            Line{{-1'000'000'000, 999'999'990}, {-999'999'983, 999'999'997}},
            Circle{{}, 0},
            Circle{{}, 1},
            Circle{{-4, 9}, 10},
            Ellipse{{}, 0, 9},
            Ellipse{{}, 1, 1},
            Ellipse{{10, 10}, 8, 5},
            Ellipse{{}, 20, 1},
            Ellipse{{}, 1, 64},
            Ellipse{{}, 40, 30},
            Box{{}, 2, 2},
            Box{{}, 1, 6},
            Box{{3, -2}, 6, 6},
            Box{{}, 3, 8},
            Box{{}, 118, 17},
            RealEllipse{{}, 9, 0, 30},
            RealEllipse{{0.5, 0.5}, 0.2, 0.1, 10},
            RealEllipse{{}, 29, 3, -1.5234}};
}

inline std::vector<Geometry> seeded_shapes(int rounds) {
    std::mt19937 random(3);
    const auto within = [&](Coord low, Coord high) {
        return low + static_cast<Coord>(random() % static_cast<unsigned>(high - low + 1));
    };
    const auto point = [&] { return Point{within(-20, 20), within(-20, 20)}; };
    std::vector<Geometry> shapes;
    for (int round = 0; round < rounds; ++round)
        shapes.insert(shapes.end(), {Line{point(), point()}, Line{point(), point()},
                                     Line{point(), point()}, Circle{point(), within(1, 20)},
                                     Ellipse{point(), within(1, 20), within(1, 20)},
                                     Box{point(), 2 * within(1, 15), within(2, 30)},
                                     RealEllipse{{within(-40, 40) / 4.0, within(-40, 40) / 3.0},
                                                 within(7, 90) / 7.0,
                                                 within(1, 9) * 1.0,
                                                 within(-180, 180) * 1.0}});
    return shapes;
}

inline std::vector<Job> jobs_on(const std::vector<Geometry>& shapes) {
    const std::vector<Options> variants{{.step = 15},
                                        {
                                            .workers = 3,
                                            .rules = {Tie::straight, Rounding::down, true},
                                        },
                                        {.step = 25, .workers = 64, .number = NumberType::int16},
                                        {.step = 25, .number = NumberType::float32}};
    std::vector<Job> jobs;
    for (const Geometry& shape : shapes)
        for (const Method* method : methods_for(shape))
            for (const Options& options : variants)
                if (const Job job = make_job(*method, shape, options);
                    jobs.empty() || job != jobs.back())
                    jobs.push_back(job);
    return jobs;
}

} // namespace rasterlab::test
