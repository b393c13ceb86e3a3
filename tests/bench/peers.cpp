// The other libraries, each on its fastest path, and all drawing into the contest's own memory.
#include "bench/contest.hpp"

#include <SDL.h>
#include <SDL2_gfxPrimitives.h>
#include <agg_pixfmt_rgba.h>
#include <agg_renderer_primitives.h>
#include <gd.h>
#include <opencv2/imgproc.hpp>

#include <memory>
#include <stdexcept>

namespace rasterlab::bench {
namespace {

constexpr std::uint8_t red = ink >> 16U & 0xFFU;
constexpr std::uint8_t green = ink >> 8U & 0xFFU;
constexpr std::uint8_t blue = ink & 0xFFU;

int row_bytes(const Canvas& canvas) { return static_cast<int>(canvas.stride) * 4; }

Contestant opencv(const Contest& contest) {
    cv::setNumThreads(1);
    const Canvas& c = contest.canvas;
    const auto image =
        std::make_shared<cv::Mat>(c.height, c.width, CV_8UC4, c.pixels, row_bytes(c));
    const cv::Scalar color(blue, green, red, 255);
    const auto ellipse = [=](int thickness) {
        return [=](Ellipse e) {
            cv::ellipse(*image, {e.center.x, e.center.y}, {e.rx, e.ry}, 0, 0, 360, color, thickness,
                        cv::LINE_8);
        };
    };
    return contestant("OpenCV", contest, ellipse(1), ellipse(cv::FILLED), [=](Line l) {
        cv::line(*image, {l.from.x, l.from.y}, {l.to.x, l.to.y}, color, 1, cv::LINE_8);
    });
}

// An opaque colour makes its blending calls plain copies.
Contestant anti_grain(const Contest& contest) {
    struct Renderer {
        agg::rendering_buffer buffer;
        agg::pixfmt_bgra32 format{buffer};
        agg::renderer_base<agg::pixfmt_bgra32> base{format};
        agg::renderer_primitives<decltype(base)> draw{base};

        explicit Renderer(const Canvas& c)
            : buffer(reinterpret_cast<agg::int8u*>(c.pixels), static_cast<unsigned>(c.width),
                     static_cast<unsigned>(c.height), row_bytes(c)) {
            draw.line_color({red, green, blue});
            draw.fill_color({red, green, blue});
        }
    };
    const auto r = std::make_shared<Renderer>(contest.canvas);
    constexpr int subpixels = 256;
    return contestant(
        "AGG", contest, [r](Ellipse e) { r->draw.ellipse(e.center.x, e.center.y, e.rx, e.ry); },
        [r](Ellipse e) { r->draw.solid_ellipse(e.center.x, e.center.y, e.rx, e.ry); },
        [r](Line l) {
            r->draw.line(l.from.x * subpixels, l.from.y * subpixels, l.to.x * subpixels,
                         l.to.y * subpixels, true);
        });
}

// With blending off. The image borrows the canvas's rows, and gets its own back to free them.
Contestant libgd(const Contest& contest) {
    const Canvas& c = contest.canvas;
    gdImage* const made = gdImageCreateTrueColor(c.width, c.height);
    const std::vector<int*> own_rows(made->tpixels, made->tpixels + c.height);
    const std::shared_ptr<gdImage> image(made, [own_rows](gdImage* done) {
        std::copy(own_rows.begin(), own_rows.end(), done->tpixels);
        gdImageDestroy(done);
    });
    for (Coord y = 0; y < c.height; ++y)
        made->tpixels[y] = reinterpret_cast<int*>(c.at(0, y));
    gdImageAlphaBlending(made, 0);
    constexpr int color = gdTrueColor(red, green, blue);
    const auto ellipse = [image](auto call) {
        return [=](Ellipse e) {
            call(image.get(), e.center.x, e.center.y, 2 * e.rx, 2 * e.ry, color);
        };
    };
    return contestant(
        "libgd", contest, ellipse(gdImageEllipse), ellipse(gdImageFilledEllipse),
        [image](Line l) { gdImageLine(image.get(), l.from.x, l.from.y, l.to.x, l.to.y, color); });
}

// By default SDL turns a line into a list of points; method 2 is its own, faster line loop.
Contestant sdl_gfx(const Contest& contest, bool batching) {
    SDL_SetHint(SDL_HINT_RENDER_LINE_METHOD, "2");
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, batching ? "1" : "0");
    const Canvas& c = contest.canvas;
    SDL_Surface* const surface = SDL_CreateRGBSurfaceWithFormatFrom(
        c.pixels, c.width, c.height, 32, row_bytes(c), SDL_PIXELFORMAT_ARGB8888);
    const std::shared_ptr<SDL_Renderer> renderer(SDL_CreateSoftwareRenderer(surface),
                                                 [surface](SDL_Renderer* done) {
                                                     SDL_DestroyRenderer(done);
                                                     SDL_FreeSurface(surface);
                                                 });
    if (!renderer)
        throw std::runtime_error(SDL_GetError());
    const auto with = [renderer](auto call, auto... values) {
        call(renderer.get(), static_cast<Sint16>(values)..., red, green, blue, 255);
    };
    return contestant(
        "SDL2_gfx", contest,
        [with](Ellipse e) { with(ellipseRGBA, e.center.x, e.center.y, e.rx, e.ry); },
        [with](Ellipse e) { with(filledEllipseRGBA, e.center.x, e.center.y, e.rx, e.ry); },
        [with](Line l) { with(lineRGBA, l.from.x, l.from.y, l.to.x, l.to.y); },
        [renderer] { SDL_RenderFlush(renderer.get()); });
}

} // namespace

std::vector<Contestant> peers(const Contest& contest) {
    return {opencv(contest), anti_grain(contest), libgd(contest), sdl_gfx(contest, false),
            sdl_gfx(contest, true)};
}

} // namespace rasterlab::bench
