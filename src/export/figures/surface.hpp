// Owners of Cairo's objects, and the way from a drawing to the bytes of a file.
#pragma once

#include <cairo.h>

#include <memory>
#include <string>

namespace rasterlab {

struct CairoDeleter {
    void operator()(cairo_t* context) const { cairo_destroy(context); }
    void operator()(cairo_surface_t* surface) const { cairo_surface_destroy(surface); }
};
using Context = std::unique_ptr<cairo_t, CairoDeleter>;
using Surface = std::unique_ptr<cairo_surface_t, CairoDeleter>;

// Throws an Error unless all went well.
void require_success(cairo_status_t status);

// A cairo_write_func_t whose closure is a std::string.
cairo_status_t append_bytes(void* text, const unsigned char* data, unsigned length) noexcept;

std::string png_bytes(cairo_surface_t* image);

} // namespace rasterlab
