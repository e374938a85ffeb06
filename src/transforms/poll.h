// How a caller can stop a long transform.
#pragma once

#include <functional>

namespace expsum::detail {

// Called now and then. It may throw, and the output is then undefined.
using Poll = std::function<void()>;

}  // namespace expsum::detail
