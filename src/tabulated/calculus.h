// The tables that follow from another one. None of them calls the user's function.
#pragma once

#include "src/tabulated/tabulation.h"

namespace expsum::detail {

TableContents derivative_of(const Tabulation& table);
TableContents integral_of(const Tabulation& table);
TableContents inverse_of(const Tabulation& table);

}  // namespace expsum::detail
