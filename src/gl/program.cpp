#include "gl/program.hpp"

#include "gl/window.hpp"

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

Program::Program(std::span<const unsigned char> vertex, std::span<const unsigned char> fragment)
    : id_(glCreateProgram()) {
    attach(id_, GL_VERTEX_SHADER, vertex);
    attach(id_, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(id_);
    GLint linked = GL_FALSE;
    glGetProgramiv(id_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<GLchar, 512> log{};
        glGetProgramInfoLog(id_, log.size(), nullptr, log.data());
        glDeleteProgram(id_);
        throw Unavailable(std::string("the OpenGL 3.3 driver refused the shaders (") + log.data() +
                          ")");
    }
}

Program::~Program() { glDeleteProgram(id_); }

void Program::use() const { glUseProgram(id_); }
int Program::uniform(const char* name) const { return glGetUniformLocation(id_, name); }

} // namespace rasterlab::gl
