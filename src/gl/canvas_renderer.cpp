#include "gl/canvas_renderer.hpp"

#include "gl/window.hpp"

#include <embedded/canvas_frag.hpp>
#include <embedded/canvas_vert.hpp>
#include <glad/gl.h>

#include <array>

namespace rasterlab::gl {
namespace {

void attach(GLuint program, GLenum kind, std::span<const unsigned char> source) {
    const GLuint shader = glCreateShader(kind);
    const auto* text = reinterpret_cast<const GLchar*>(source.data());
    const auto length = static_cast<GLint>(source.size());
    glShaderSource(shader, 1, &text, &length);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader); // it lives on while attached
}

} // namespace

CanvasRenderer::CanvasRenderer() : program_(glCreateProgram()) {
    attach(program_, GL_VERTEX_SHADER, embedded::canvas_vert());
    attach(program_, GL_FRAGMENT_SHADER, embedded::canvas_frag());
    glLinkProgram(program_);
    GLint linked = GL_FALSE;
    glGetProgramiv(program_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<GLchar, 512> log{};
        glGetProgramInfoLog(program_, log.size(), nullptr, log.data());
        glDeleteProgram(program_);
        throw Unavailable(std::string("the OpenGL 3.3 driver refused the shaders (") + log.data() +
                          ")");
    }
    glGenVertexArrays(1, &vertex_array_); // the core profile wants one, even with no vertices
}

CanvasRenderer::~CanvasRenderer() {
    glDeleteVertexArrays(1, &vertex_array_);
    glDeleteProgram(program_);
}

void CanvasRenderer::draw(glm::ivec2 window, glm::vec3 background,
                          std::span<const CanvasQuad> quads) const {
    glDisable(GL_BLEND);
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glUseProgram(program_);
    glBindVertexArray(vertex_array_);
    const auto uniform = [this](const char* name) { return glGetUniformLocation(program_, name); };
    for (const CanvasQuad& quad : quads) {
        glViewport(quad.top_left.x, window.y - quad.top_left.y - quad.size.y, quad.size.x,
                   quad.size.y);
        glBindTexture(GL_TEXTURE_2D, quad.texture);
        glUniform2f(uniform("origin"), quad.origin.x, static_cast<float>(window.y) - quad.origin.y);
        glUniform1f(uniform("cell"), quad.cell);
        glUniform1f(uniform("line_width"), quad.line_width);
        glUniform3fv(uniform("ground"), 1, &quad.ground.r);
        glUniform3fv(uniform("grid"), 1, &quad.grid.r);
        glUniform1f(uniform("grid_strength"), quad.grid_strength);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}

} // namespace rasterlab::gl
