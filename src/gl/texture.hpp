#pragma once

#include <glm/vec2.hpp>

#include <utility>

namespace rasterlab::gl {

// An unfiltered RGBA texture.
class Texture {
public:
    Texture() = default;
    Texture(Texture&& other) noexcept : id_(std::exchange(other.id_, 0)), size_(other.size_) {}
    Texture& operator=(Texture&& other) noexcept {
        std::swap(id_, other.id_);
        std::swap(size_, other.size_);
        return *this;
    }
    ~Texture();

    // Four bytes a texel, from the bottom row up.
    void upload(glm::ivec2 size, const void* rgba);
    unsigned id() const { return id_; }

private:
    unsigned id_ = 0;
    glm::ivec2 size_{};
};

} // namespace rasterlab::gl
