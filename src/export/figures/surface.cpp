#include "export/figures/surface.hpp"

#include "base/error.hpp"

namespace rasterlab {

void require_success(cairo_status_t status) {
    if (status != CAIRO_STATUS_SUCCESS)
        throw Error(std::string("cannot draw the picture: ") + cairo_status_to_string(status));
}

cairo_status_t append_bytes(void* text, const unsigned char* data, unsigned length) noexcept {
    try {
        static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(data), length);
        return CAIRO_STATUS_SUCCESS;
    } catch (const std::exception&) { // it must not pass through Cairo's C code
        return CAIRO_STATUS_NO_MEMORY;
    }
}

std::string png_bytes(cairo_surface_t* image) {
    std::string bytes;
    require_success(cairo_surface_write_to_png_stream(image, append_bytes, &bytes));
    return bytes;
}

} // namespace rasterlab
