// The way to the correctly rounded floats: rounded::erf.array(x, y, count).
#pragma once

#include "src/dispatch.h"
#include "src/targets/rounded_list.h"
#include "src/targets/shapes.h"

namespace expsum::detail::rounded {

#define EXPSUM_DECLARE(Shape, name, ...) EXPSUM_DISPATCH(Shape<float>, name)
EXPSUM_ROUNDED_LIST(EXPSUM_DECLARE)
#undef EXPSUM_DECLARE

}  // namespace expsum::detail::rounded
