#include "gl/window.hpp"

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <glm/common.hpp>

#include <algorithm>

namespace rasterlab::gl {
namespace {

std::string last_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description ? description : "no reason was given";
}

glm::ivec2 comfortable_size() {
    glm::ivec2 size{1440, 900};
    if (GLFWmonitor* monitor = glfwGetPrimaryMonitor()) {
        glm::ivec2 room{};
        glm::vec2 scale{1, 1};
        glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
        glfwGetMonitorContentScale(monitor, &scale.x, &scale.y);
        size = glm::vec2(size) * scale;
        if (room.x > 0 && room.y > 0)
            size = glm::min(size, room);
    }
    return size;
}

GLFWwindow* open(const char* title, glm::ivec2 size) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    // Stay on the projector while another screen is used.
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "rasterlab");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "rasterlab");
    GLFWwindow* window = glfwCreateWindow(size.x, size.y, title, nullptr, nullptr);
    if (!window)
        throw Unavailable("this display has no OpenGL 3.3 (" + last_error() + ")");
    return window;
}

// The one that holds this point of the desktop, which may well be the projector.
GLFWmonitor* monitor_at(glm::ivec2 point) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (int k = 0; k < count; ++k) {
        glm::ivec2 corner{};
        glfwGetMonitorPos(monitors[k], &corner.x, &corner.y);
        const glm::ivec2 at = point - corner;
        const GLFWvidmode* mode = glfwGetVideoMode(monitors[k]);
        if (mode && at.x >= 0 && at.y >= 0 && at.x < mode->width && at.y < mode->height)
            return monitors[k];
    }
    return glfwGetPrimaryMonitor();
}

void post(GLFWwindow* window, Event event) {
    static_cast<Window*>(glfwGetWindowUserPointer(window))->events.push_back(std::move(event));
}

// GLFW names keys by their place on a US keyboard, but Ctrl+Z should follow the letter.
int by_layout(int key) {
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    return name && name[0] >= 'a' && name[0] <= 'z' ? GLFW_KEY_A + (name[0] - 'a') : key;
}

void on_key(GLFWwindow* window, int key, int /*scancode*/, int action, int bits) {
    const bool down = action != GLFW_RELEASE;
    Modifiers modifiers{(bits & GLFW_MOD_SHIFT) != 0,
                        (bits & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0};
    // X11 gives the modifiers as they were before this key.
    if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT)
        modifiers.shift = down;
    if (key == GLFW_KEY_LEFT_CONTROL || key == GLFW_KEY_RIGHT_CONTROL ||
        key == GLFW_KEY_LEFT_SUPER || key == GLFW_KEY_RIGHT_SUPER)
        modifiers.command = down;
    post(window,
         KeyChanged{key == GLFW_KEY_KP_ENTER ? GLFW_KEY_ENTER : by_layout(key), down, modifiers});
}

void on_cursor(GLFWwindow* window, double x, double y) {
    int points = 0;
    int pixels = 0;
    glfwGetFramebufferSize(window, &pixels, nullptr);
    glfwGetWindowSize(window, &points, nullptr);
    const double ratio = points > 0 ? static_cast<double>(pixels) / points : 1;
    post(window, MouseMoved{static_cast<float>(x * ratio), static_cast<float>(y * ratio)});
}

} // namespace

Window::Library::Library() {
    if (!glfwInit())
        throw Unavailable("there is no display (" + last_error() + ")");
}

Window::Library::~Library() { glfwTerminate(); }

Window::Window(const char* title, std::optional<glm::ivec2> size)
    : handle_(open(title, size ? *size : comfortable_size()), glfwDestroyWindow) {
    glfwMakeContextCurrent(handle());
    if (gladLoadGL(glfwGetProcAddress) < GLAD_MAKE_VERSION(3, 3))
        throw Unavailable("this display has no OpenGL 3.3");
    glfwSwapInterval(1);
    listen();
}

void Window::listen() {
    glfwSetWindowUserPointer(handle(), this);
    glfwSetKeyCallback(handle(), on_key);
    glfwSetCursorPosCallback(handle(), on_cursor);
    glfwSetCharCallback(handle(), [](GLFWwindow* w, unsigned code) { post(w, Typed{code}); });
    glfwSetCursorEnterCallback(handle(), [](GLFWwindow* w, int entered) {
        if (!entered)
            return post(w, MouseLeft{});
        double x = 0;
        double y = 0;
        glfwGetCursorPos(w, &x, &y);
        on_cursor(w, x, y);
    });
    glfwSetMouseButtonCallback(handle(), [](GLFWwindow* w, int button, int action, int /*bits*/) {
        if (button <= GLFW_MOUSE_BUTTON_MIDDLE)
            post(w, MouseButton{button, action == GLFW_PRESS});
    });
    glfwSetScrollCallback(handle(), [](GLFWwindow* w, double x, double y) {
        post(w, Wheel{static_cast<float>(x), static_cast<float>(y)});
    });
    glfwSetDropCallback(handle(), [](GLFWwindow* w, int count, const char** paths) {
        if (count > 0)
            post(w, FileDropped{paths[0]});
    });
    glfwSetWindowRefreshCallback(handle(), [](GLFWwindow* w) { post(w, Exposed{}); });
    glfwSetFramebufferSizeCallback(handle(), [](GLFWwindow* w, int, int) { post(w, Exposed{}); });
    glfwSetWindowIconifyCallback(handle(), [](GLFWwindow* w, int) { post(w, Exposed{}); });
    glfwSetWindowContentScaleCallback(handle(),
                                      [](GLFWwindow* w, float, float) { post(w, Exposed{}); });
}

glm::ivec2 Window::size() const {
    glm::ivec2 size{};
    glfwGetFramebufferSize(handle(), &size.x, &size.y);
    return size;
}

float Window::content_scale() const {
    float scale = 1;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return std::clamp(scale, 1.0F, 4.0F);
}

bool Window::minimised() const { return glfwGetWindowAttrib(handle(), GLFW_ICONIFIED) != 0; }
bool Window::closing() const { return glfwWindowShouldClose(handle()) != 0; }
void Window::close() { glfwSetWindowShouldClose(handle(), GLFW_TRUE); }
bool Window::full_screen() const { return glfwGetWindowMonitor(handle()) != nullptr; }

void Window::toggle_full_screen() {
    glm::ivec4& before = windowed_;
    if (full_screen())
        return glfwSetWindowMonitor(handle(), nullptr, before.x, before.y, before.z, before.w,
                                    GLFW_DONT_CARE);

    glfwGetWindowPos(handle(), &before.x, &before.y);
    glfwGetWindowSize(handle(), &before.z, &before.w);
    GLFWmonitor* monitor = monitor_at({before.x + before.z / 2, before.y + before.w / 2});
    if (const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr)
        glfwSetWindowMonitor(handle(), monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

void Window::set_title(const std::string& title) { glfwSetWindowTitle(handle(), title.c_str()); }
void Window::set_clipboard(const std::string& text) {
    glfwSetClipboardString(handle(), text.c_str());
}

std::string Window::clipboard() const {
    const char* text = glfwGetClipboardString(handle());
    return text ? text : "";
}

void Window::gather_events(double seconds) {
    if (seconds > 0)
        glfwWaitEventsTimeout(seconds);
    else
        glfwPollEvents();
}

Image Window::read_back_buffer() const {
    const glm::ivec2 extent = size();
    const std::ptrdiff_t row = std::ptrdiff_t{3} * extent.x;
    Image image{extent.x, extent.y,
                std::vector<std::uint8_t>(static_cast<std::size_t>(row * extent.y))};
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, extent.x, extent.y, GL_RGB, GL_UNSIGNED_BYTE, image.rgb.data());
    for (int y = 0; y < extent.y / 2; ++y) // OpenGL's rows run upward
        std::swap_ranges(image.rgb.begin() + y * row, image.rgb.begin() + (y + 1) * row,
                         image.rgb.end() - (y + 1) * row);
    return image;
}

void Window::present() {
    error_count_ += glGetError() != GL_NO_ERROR ? 1 : 0;
    glfwSwapBuffers(handle());
}

} // namespace rasterlab::gl
