#include "base/platform.hpp"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>

#ifdef _WIN32
#define NOMINMAX
#include <windows.h>

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#else
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace rasterlab::platform {
namespace {

namespace fs = std::filesystem;

#ifdef _WIN32
std::optional<fs::path> folder_from(const wchar_t* variable) {
    const wchar_t* value = _wgetenv(variable);
    return value && *value ? std::optional<fs::path>(value) : std::nullopt;
}
std::optional<fs::path> home() { return folder_from(L"USERPROFILE"); }
std::optional<fs::path> configuration_root() { return folder_from(L"APPDATA"); }
std::FILE* open_to_write(const fs::path& path, bool must_be_new) {
    return _wfopen(path.c_str(), must_be_new ? L"wbx" : L"wb");
}
int flush_to_disk(std::FILE* file) { return _commit(_fileno(file)); }
#else
std::optional<fs::path> folder_from(const char* variable) {
    const char* value = std::getenv(variable);
    return value && *value ? std::optional<fs::path>(value) : std::nullopt;
}
std::optional<fs::path> home() { return folder_from("HOME"); }
std::optional<fs::path> configuration_root() {
    if (auto chosen = folder_from("XDG_CONFIG_HOME"))
        return chosen;
#ifdef __APPLE__
    constexpr const char* usual = "Library/Application Support";
#else
    constexpr const char* usual = ".config";
#endif
    return home() ? std::optional(*home() / usual) : std::nullopt;
}
std::FILE* open_to_write(const fs::path& path, bool must_be_new) {
    return std::fopen(path.c_str(), must_be_new ? "wbx" : "wb");
}
int flush_to_disk(std::FILE* file) { return fsync(fileno(file)); }
#endif

// Linux desktops name the folder in the user's language, and record it in user-dirs.dirs.
std::string pictures_folder_name() {
    constexpr std::string_view key = "XDG_PICTURES_DIR=\"$HOME/";
    std::ifstream folders(configuration_root().value_or(fs::path()) / "user-dirs.dirs");
    for (std::string line; std::getline(folders, line);)
        if (line.starts_with(key) && line.size() > key.size())
            return line.substr(key.size(), line.size() - key.size() - 1);
    return "Pictures";
}

} // namespace

#ifdef _WIN32
std::vector<std::string> start(int /*argc*/, char** /*argv*/) {
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdin), _O_BINARY); // an answer in a pipe may be UTF-16 or an image
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int k = 1; k < count; ++k) {
        const std::u8string text = fs::path(wide[k]).u8string();
        arguments.emplace_back(text.begin(), text.end());
    }
    LocalFree(wide);
    return arguments;
}
bool is_writable(const fs::path& path) { return _waccess(path.c_str(), 2) == 0; }
bool errors_go_to_terminal() { return _isatty(_fileno(stderr)) != 0; }
void lower_thread_priority() { SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_LOWEST); }
#else
std::vector<std::string> start(int argc, char** argv) {
    std::signal(SIGXFSZ, SIG_IGN); // a limit on file size then fails the write, with a message
#ifdef __GLIBC__
    // Every frame of a drag needs the same few megabytes, and getting them back costs page faults.
    mallopt(M_MMAP_THRESHOLD, 2 << 20);
    mallopt(M_TRIM_THRESHOLD, 8 << 20);
#endif
    return {argv + (argc > 0 ? 1 : 0), argv + argc};
}
bool is_writable(const fs::path& path) { return access(path.c_str(), W_OK) == 0; }
bool errors_go_to_terminal() { return isatty(STDERR_FILENO) != 0; }
void lower_thread_priority() {
#if defined(__APPLE__)
    pthread_set_qos_class_self_np(QOS_CLASS_UTILITY, 0);
#elif defined(__linux__)
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()), 10); // here a thread has its own
#endif
}
#endif

std::optional<fs::path> configuration_folder() {
    const auto root = configuration_root();
    return root ? std::optional(*root / "rasterlab") : std::nullopt;
}

std::optional<fs::path> pictures_folder() {
    if (!home())
        return std::nullopt;
    const fs::path folder = *home() / pictures_folder_name();
    std::error_code ignored;
    return fs::is_directory(folder, ignored) ? std::optional(folder) : std::nullopt;
}

std::error_code write_through(const fs::path& path, std::string_view bytes, bool must_be_new) {
    const auto last_error = [] { return std::error_code(errno, std::generic_category()); };
    std::FILE* file = open_to_write(path, must_be_new);
    if (!file)
        return last_error();
    std::error_code error;
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size() ||
        std::fflush(file) != 0 ||
        (flush_to_disk(file) != 0 && errno != EINVAL)) // pipes and terminals have no disk
        error = last_error();
    if (std::fclose(file) != 0 && !error)
        error = last_error();
    if (std::error_code ignored; error && must_be_new)
        fs::remove(path, ignored);
    return error;
}

} // namespace rasterlab::platform
