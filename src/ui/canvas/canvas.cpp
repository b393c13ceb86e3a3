#include "ui/canvas/canvas.hpp"

namespace rasterlab::ui {
namespace {

glm::vec3 to_vec(Color color) { return glm::vec3(color.r, color.g, color.b) / 255.0F; }

} // namespace

Framebuffer& CanvasBase::cleared(const Camera& camera) {
    theme_ = look().theme;
    framebuffer_.reset(camera.texels());
    return framebuffer_;
}

void CanvasBase::upload() {
    texture_.upload({framebuffer_.grid().width, framebuffer_.grid().height}, framebuffer_.data());
}

void CanvasBase::queue(Workspace& ws, const Camera& camera) const {
    const Area area = camera.area();
    const float points = camera.pixel_size() / ws.density;
    ws.out.quads.push_back(
        {.texture = texture_.id(),
         .top_left = {area.x0, area.y0},
         .size = {area.width(), area.height()},
         .origin = {camera.texel_origin().x, camera.texel_origin().y},
         .cell = static_cast<float>(camera.zoom().cell),
         .line_width = std::floor(ws.density),
         .ground = to_vec(colors().ground),
         .grid = to_vec(colors().grid),
         .grid_strength = ws.scene.display.grid ? std::clamp((points - 3) / 6, 0.0F, 1.0F) : 0});
}

} // namespace rasterlab::ui
