// Scenes and settings as JSON files. docs/scenes.md describes the format.
#pragma once

#include "scene/scene.hpp"

#include <filesystem>

namespace rasterlab {

inline constexpr int scene_version = 1;
inline constexpr std::size_t max_scene_bytes = 1U << 20U;

std::string scene_text(const Scene& scene);

// Takes a file's bytes in any encoding. A scene that it gives is safe to show: every value is in
// range, every method exists, and geometry_of does not throw. Otherwise it throws an Error with
// `name`, the line or key, and the cause.
Scene parse_scene(std::string bytes, std::string_view name);

// Saving replaces the file in one step. It makes no folder.
Scene load_scene(const std::filesystem::path& path);
void save_scene(const std::filesystem::path& path, const Scene& scene);

Settings load_settings(const std::filesystem::path& path);
void save_settings(const std::filesystem::path& path, const Settings& settings);

} // namespace rasterlab
