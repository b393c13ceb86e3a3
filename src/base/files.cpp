#include "base/files.hpp"

#include "base/error.hpp"
#include "base/platform.hpp"
#include "base/text.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <random>

namespace rasterlab {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::string_view verb, const fs::path& path, std::error_code cause) {
    throw Error(fmt::format("cannot {} '{}': {}", verb, path_text(path), cause.message()));
}

[[noreturn]] void refuse_size(std::string_view name, std::size_t limit) {
    throw Error(
        fmt::format("'{}' is too large: the limit on file size is {} MB", name, limit >> 20U));
}

} // namespace

fs::path to_path(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string path_text(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string ending(const fs::path& path) { return lowercase(path_text(path.extension())); }

std::string read_stream(std::istream& stream, std::string_view name, std::size_t limit) {
    std::string bytes;
    std::string chunk(1U << 16U, '\0');
    while (stream) {
        stream.read(chunk.data(), static_cast<std::streamsize>(chunk.size()));
        bytes.append(chunk, 0, static_cast<std::size_t>(stream.gcount()));
        if (bytes.size() > limit)
            refuse_size(name, limit);
    }
    if (stream.bad())
        fail("read", to_path(name), std::make_error_code(std::errc::io_error));
    return bytes;
}

std::string read_file(const fs::path& path, std::size_t limit) {
    std::error_code error;
    if (fs::is_directory(path, error))
        fail("read", path, std::make_error_code(std::errc::is_a_directory));
    if (const auto size = fs::file_size(path, error); !error && size > limit)
        refuse_size(path_text(path), limit);
    std::ifstream stream(path, std::ios::binary);
    if (!stream)
        fail("read", path, {errno, std::generic_category()});
    return read_stream(stream, path_text(path), limit);
}

void write_file(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old)) { // a device or a pipe cannot be replaced
        if (const std::error_code error = platform::write_through(path, bytes, false))
            fail("write", path, error);
        return;
    }
    if (fs::exists(old) && !platform::is_writable(path))
        fail("write", path, std::make_error_code(std::errc::permission_denied));

    // Beside the real file, so that a link stays a link and the rename stays on one disk.
    std::error_code error;
    const fs::path target = fs::exists(old) ? fs::canonical(path, error) : path;
    const fs::path draft =
        target.parent_path() / fmt::format(".rasterlab-{:08x}.tmp", std::random_device{}());
    if (!error)
        error = platform::write_through(draft, bytes, true);
    if (!error && fs::exists(old))
        fs::permissions(draft, old.permissions(), ignored);
    if (!error)
        fs::rename(draft, target, error);
    if (error) {
        fs::remove(draft, ignored);
        fail("write", path, error);
    }
}

fs::path write_new_file(const fs::path& wanted, std::string_view bytes) {
    fs::path path = wanted;
    for (int number = 2;; ++number) {
        const std::error_code error = platform::write_through(path, bytes, true);
        if (!error)
            return path;
        if (error != std::errc::file_exists)
            fail("write", path, error);
        path = wanted.parent_path() / to_path(fmt::format("{}-{}{}", path_text(wanted.stem()),
                                                          number, path_text(wanted.extension())));
    }
}

} // namespace rasterlab
