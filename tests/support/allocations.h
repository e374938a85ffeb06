#pragma once

#include <cstddef>

namespace expsum::test {

// How often this thread has called operator new.
std::size_t allocations();

}  // namespace expsum::test
