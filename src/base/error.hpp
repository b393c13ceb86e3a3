#pragma once

#include <stdexcept>

namespace rasterlab {

// Bad input, or a failure that the user can act on. The message is shown to them as it is, so it
// names the cause and what is allowed.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace rasterlab
