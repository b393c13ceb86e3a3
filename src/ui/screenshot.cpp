#include "ui/screenshot.hpp"

#include "base/files.hpp"
#include "base/platform.hpp"
#include "export/figures/png.hpp"

#include <fmt/core.h>

namespace rasterlab::ui {

namespace fs = std::filesystem;

std::string png_of(const gl::Image& image) {
    return encode_png({image.rgb, image.width, image.height});
}

std::string file_name_for(const Shape& shape) {
    if (shape.kind == ShapeKind::circle)
        return fmt::format("circle-{}", shape.r);
    if (shape.kind == ShapeKind::ellipse && shape.form == EllipseForm::radii)
        return fmt::format("ellipse-{}x{}", shape.rx, shape.ry);
    return std::string(name_of(shape.kind));
}

fs::path save_screenshot(const gl::Image& image, const Shape& shape) {
    std::error_code ignored;
    fs::path folder = fs::current_path(ignored);
    // Started from the desktop, a program is in the home folder or the root, and neither is meant.
    if (const auto pictures = platform::pictures_folder();
        pictures && (folder == pictures->parent_path() || folder == folder.root_path() ||
                     !platform::is_writable(folder)))
        folder = *pictures;
    return write_new_file(folder / fmt::format("rasterlab-{}.png", file_name_for(shape)),
                          png_of(image));
}

} // namespace rasterlab::ui
