// The entry points of users' tables for the target EXPSUM_TARGET_NAME.

#include "src/targets/tables.h"

#include "kernels/tabulated/tabulated-inl.h"

namespace expsum::detail::EXPSUM_TARGET_NAME {

constinit const TableEntries<double> tabulated_doubles = {
    kernels::HWY_NAMESPACE::table_of_doubles, kernels::HWY_NAMESPACE::table_of_value<double>};
constinit const TableEntries<float> tabulated_floats = {
    kernels::HWY_NAMESPACE::table_of_floats, kernels::HWY_NAMESPACE::table_of_value<float>};

}  // namespace expsum::detail::EXPSUM_TARGET_NAME
