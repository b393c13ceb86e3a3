#pragma once

#include <span>

namespace rasterlab::gl {

// A linked pair of shaders.
class Program {
public:
    // Throws Unavailable if the driver refuses them.
    Program(std::span<const unsigned char> vertex, std::span<const unsigned char> fragment);
    ~Program();
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    void use() const;
    int uniform(const char* name) const;

private:
    unsigned id_;
};

} // namespace rasterlab::gl
