#include "ui/memory.hpp"

#include "scene/scene_file.hpp"

namespace rasterlab::ui {

namespace fs = std::filesystem;

Memory::Memory(const std::optional<fs::path>& folder, Notices& notices) : notices_(notices) {
    if (!folder)
        return;
    scene_ = recall<Scene>(*folder / "last-scene.json", load_scene);
    settings_ = recall<Settings>(*folder / "settings.json", load_settings);
}

template <class Value, class Load>
Memory::Stored<Value> Memory::recall(const fs::path& path, Load load) {
    try {
        std::error_code ignored;
        return {fs::exists(path, ignored) ? load(path) : Value{}, path};
    } catch (const Error& error) {
        notices_.fail(
            std::string(error.what()) +
            ". The file is left as it is, and nothing is saved to it until you mend or remove it.");
        return {};
    }
}

template <class Value, class Save>
void Memory::store(Stored<Value>& stored, const Value& value, Save save) {
    if (!stored.path || value == stored.value)
        return;
    stored.value = value;
    std::error_code ignored; // saving will say what is wrong
    fs::create_directories(stored.path->parent_path(), ignored);
    if (!notices_.attempt([&] { save(*stored.path, value); }))
        stored.path.reset(); // once is enough to say so
}

void Memory::keep(const Scene& scene, const Settings& settings) {
    store(scene_, scene, save_scene);
    store(settings_, settings, save_settings);
}

} // namespace rasterlab::ui
