// Owns the window and its OpenGL 3.3 context.
#pragma once

#include "gl/events.hpp"

#include <glm/vec2.hpp>

#include <cstdint>
#include <deque>
#include <glm/vec4.hpp>
#include <memory>
#include <optional>
#include <stdexcept>
#include <vector>

struct GLFWwindow;

namespace rasterlab::gl {

// There is no display, or it has no OpenGL 3.3.
class Unavailable : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Image {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> rgb; // from the top row down
};

class Window {
public:
    // Without a size it takes one that suits the screen.
    Window(const char* title, std::optional<glm::ivec2> size);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() = default;

    GLFWwindow* handle() const { return handle_.get(); }
    glm::ivec2 size() const; // of the framebuffer
    float content_scale() const;
    bool minimised() const;
    bool closing() const;
    void close();
    bool full_screen() const;
    void toggle_full_screen();
    void set_title(const std::string& title);
    std::string clipboard() const;
    void set_clipboard(const std::string& text);

    // Gathers events, waiting up to `seconds` for the first.
    void gather_events(double seconds);
    std::deque<Event> events;

    Image read_back_buffer() const;
    void present();

    // How many OpenGL errors the presented frames have had.
    int error_count() const { return error_count_; }

private:
    struct Library {
        Library();
        ~Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
    };

    void listen();

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> handle_;
    glm::ivec4 windowed_{}; // its place and size before it filled the screen
    int error_count_ = 0;
};

} // namespace rasterlab::gl
