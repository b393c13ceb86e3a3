// Puts framebuffer textures on the screen, with shaders/canvas.*.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <span>

namespace rasterlab::gl {

// Positions are framebuffer pixels from the window's top left.
struct CanvasQuad {
    unsigned texture = 0;
    glm::ivec2 top_left{};
    glm::ivec2 size{};
    glm::vec2 origin{}; // the lower left corner of texel (0, 0)
    float cell = 1;
    float line_width = 1;
    glm::vec3 ground{};
    glm::vec3 grid{};
    float grid_strength = 0;
};

class CanvasRenderer {
public:
    CanvasRenderer();
    ~CanvasRenderer();
    CanvasRenderer(const CanvasRenderer&) = delete;
    CanvasRenderer& operator=(const CanvasRenderer&) = delete;

    // Begins a frame: clears the window to `background`, then draws the quads.
    void draw(glm::ivec2 window, glm::vec3 background, std::span<const CanvasQuad> quads) const;

private:
    unsigned program_ = 0;
    unsigned vertex_array_ = 0;
};

} // namespace rasterlab::gl
