// Times rivals against each other on a machine that may be busy with other work.
#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <numeric>
#include <random>
#include <string_view>
#include <vector>

namespace rasterlab::bench {

struct Timing {
    double ns = 0;     // the median
    double spread = 0; // half the distance between the quartiles, as a part of the median
};

// Does one part of a job. Parts are short, so that few are interrupted.
using Work = std::function<void(std::size_t part)>;

// The time of each rival's whole job: the sum of its parts' medians. Rivals take turns, a whole job
// each and in shuffled order, so that all meet the same noise and the same state of the caches.
inline std::vector<Timing> race(
    const std::vector<Work>& rivals, std::size_t parts, int rounds,
    const std::function<void()>& before_each = [] {}) {
    using Clock = std::chrono::steady_clock;
    std::vector<std::vector<double>> samples(rivals.size() * parts);
    std::vector<std::size_t> order(rivals.size());
    std::iota(order.begin(), order.end(), 0);
    std::mt19937 random(1);
    for (int round = 0; round < rounds; ++round) {
        std::shuffle(order.begin(), order.end(), random);
        for (const std::size_t rival : order) {
            before_each();
            for (std::size_t part = 0; part < parts; ++part) {
                const auto start = Clock::now();
                rivals[rival](part);
                const std::chrono::duration<double, std::nano> taken = Clock::now() - start;
                samples[rival * parts + part].push_back(taken.count());
            }
        }
    }
    std::vector<Timing> timings(rivals.size());
    for (std::size_t k = 0; k < samples.size(); ++k) {
        std::vector<double>& times = samples[k];
        std::sort(times.begin(), times.end());
        timings[k / parts].ns += times[times.size() / 2];
        timings[k / parts].spread += (times[times.size() * 3 / 4] - times[times.size() / 4]) / 2;
    }
    for (Timing& timing : timings)
        timing.spread /= timing.ns;
    return timings;
}

inline bool has_flag(int argc, char** argv, std::string_view flag) {
    return std::find(argv + 1, argv + argc, flag) != argv + argc;
}

} // namespace rasterlab::bench
