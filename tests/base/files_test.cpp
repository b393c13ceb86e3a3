#include "base/error.hpp"
#include "base/files.hpp"
#include "base/platform.hpp"
#include "support/temp_folder.hpp"

#include <doctest/doctest.h>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#endif

using namespace rasterlab;
using doctest::Contains;
namespace fs = std::filesystem;

TEST_CASE("a file is replaced whole, and nothing else is left") {
    const test::TempFolder folder;
    const std::string file = folder.write("a.txt", "the old and longer text");
    write_file(file, std::string("new\0\r\n", 6));
    CHECK(read_file(file, 100) == std::string("new\0\r\n", 6));
    CHECK(folder.file_count() == 1);
}

TEST_CASE("a new file never takes the place of an old one") {
    const test::TempFolder folder;
    const std::string file = folder.write("shot.png", "first");
    CHECK(write_new_file(file, "second").filename() == "shot-2.png");
    CHECK(write_new_file(file, "third").filename() == "shot-3.png");
    CHECK(folder.read("shot.png") == "first");
    CHECK(folder.read("shot-2.png") == "second");
}

TEST_CASE("a failure names the file and the cause") {
    const test::TempFolder folder;
    CHECK_THROWS_WITH_AS(write_file(folder.file("no/a.txt"), "x"), Contains("a.txt': No such"),
                         Error);
    CHECK_THROWS_WITH_AS(read_file(folder.file("b.txt"), 9), Contains("b.txt': No such"), Error);
    CHECK_THROWS_WITH_AS(write_file(folder.path(), "x"), Contains("cannot write"), Error);
    CHECK_THROWS_WITH_AS(read_file(folder.path(), 9), Contains("directory"), Error);
    CHECK_THROWS_WITH_AS(read_file(folder.write("c.txt", "0123456789"), 9), Contains("too large"),
                         Error);
    std::istringstream stream("0123456789");
    CHECK_THROWS_WITH_AS(read_stream(stream, "input", 9), Contains("too large"), Error);
}

#if __has_include(<sys/resource.h>)
TEST_CASE("a disk that fills in mid-save leaves the old file whole") {
    platform::start(0, nullptr);
    const test::TempFolder folder;
    const std::string file = folder.write("a.txt", "old");
    const auto fails_when_full = [](const auto& write) {
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{1000, usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
        bool failed = false;
        try {
            write(std::string(100'000, 'x'));
        } catch (const Error&) {
            failed = true;
        }
        setrlimit(RLIMIT_FSIZE, &usual);
        return failed;
    };
    CHECK(fails_when_full([&](const std::string& bytes) { write_file(file, bytes); }));
    CHECK(fails_when_full([&](const std::string& bytes) { write_new_file(file, bytes); }));
    CHECK(folder.read("a.txt") == "old");
    CHECK(folder.file_count() == 1);
}

TEST_CASE("saving keeps a link a link, and a private file private") {
    const test::TempFolder folder;
    const std::string file = folder.write("a.txt", "old");
    const fs::perms private_file = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(file, private_file);
    fs::create_symlink(file, folder.file("link.txt"));
    write_file(folder.file("link.txt"), "new");
    CHECK(fs::is_symlink(folder.file("link.txt")));
    CHECK(folder.read("a.txt") == "new");
    CHECK(fs::status(file).permissions() == private_file);
}
#endif
