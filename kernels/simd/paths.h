// What the array driver tells its caller.
#pragma once

namespace expsum::kernels {

// On a kernel's short path, arguments are ordinary, results are normal numbers or exact zeros, and
// no flag but inexact is raised. A kernel that cannot promise that counts as its general path.
enum class Paths : bool { kShortOnly, kGeneralToo };

}  // namespace expsum::kernels
