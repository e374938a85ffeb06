#pragma once

namespace expsum::test {

enum class Shape { kUnary, kBinary, kTwoResults };

}  // namespace expsum::test
