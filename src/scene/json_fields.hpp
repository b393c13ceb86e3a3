// A versioned JSON file as a list of keys. One such list both reads and writes, so the two agree.
#pragma once

#include <rasterlab/shapes.hpp>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rasterlab {

// A reader leaves a value as it is where the key is missing, and refuses one outside its range.
class Fields {
public:
    virtual ~Fields() = default;

    virtual void group(std::string_view key, const std::function<void()>& members) = 0;
    virtual void flag(std::string_view key, bool& value) = 0;
    virtual void text(std::string_view key, std::string& value) = 0;
    virtual void texts(std::string_view key, std::vector<std::string>& values) = 0;

    // Only a reader runs `check`. An Error from it is laid at this key's door.
    virtual void require(std::string_view key, const std::function<void()>& check) = 0;

    void real(std::string_view key, double& value, double low, double high) {
        numbers(key, {&value}, {low, high, false});
    }

    template <class Whole> void whole(std::string_view key, Whole& value, Coord low, Coord high) {
        auto wide = static_cast<double>(value);
        numbers(key, {&wide}, {static_cast<double>(low), static_cast<double>(high), true});
        value = static_cast<Whole>(wide);
    }

    void point(std::string_view key, RealPoint& value, double reach) {
        numbers(key, {&value.x, &value.y}, {-reach, reach, false});
    }

    void point(std::string_view key, Point& value) {
        RealPoint wide = to_real(value);
        numbers(key, {&wide.x, &wide.y}, {-max_coordinate, max_coordinate, true});
        value = {static_cast<Coord>(wide.x), static_cast<Coord>(wide.y)};
    }

    // `words` are the names of the enumerators, in order.
    template <class Enum>
    void word(std::string_view key, Enum& value, const std::vector<std::string>& words) {
        value = static_cast<Enum>(choice(key, static_cast<std::size_t>(value), words));
    }

protected:
    struct Range {
        double low;
        double high;
        bool whole;
    };

    // One value stands alone, and more make a list.
    virtual void numbers(std::string_view key, const std::vector<double*>& values, Range range) = 0;

private:
    std::size_t choice(std::string_view key, std::size_t index,
                       const std::vector<std::string>& words);
};

using FieldList = std::function<void(Fields&)>;

struct JsonFile {
    std::string bytes;     // in any encoding
    std::string_view name; // for messages
    std::string_view kind; // "scene"
    int version;           // the newest that can be read
};

// Throws an Error with the file's name, the line or key, and the cause.
void read_fields(JsonFile file, const FieldList& fields);

std::string write_fields(int version, const FieldList& fields);

} // namespace rasterlab
