// The way to the kernel of users' tables: tabulated_doubles.array(&plan, x, y, count).
#pragma once

#include "kernels/tabulated/plan.h"
#include "src/dispatch.h"

namespace expsum::detail {

template <class T>
struct TableEntries {
  void (*array)(const kernels::TablePlan* plan, const T* x, T* y, std::size_t count);
  T (*value)(const kernels::TablePlan* plan, T x);
};

EXPSUM_DISPATCH(TableEntries<double>, tabulated_doubles)
EXPSUM_DISPATCH(TableEntries<float>, tabulated_floats)

}  // namespace expsum::detail
