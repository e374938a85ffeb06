// The C++ interface of expsum. The names that it declares are fixed, since a new one could clash
// with a program's own under `using namespace expsum`. New names get new headers.
#pragma once

#include <expsum/complex.hpp>
#include <expsum/convolver.hpp>
#include <expsum/exponential_sum.hpp>
#include <expsum/functions.hpp>
#include <expsum/quadrature.hpp>
#include <expsum/reductions.hpp>
#include <expsum/runtime.hpp>
#include <expsum/sums.hpp>
#include <expsum/whole_range.hpp>

// For a program that has a global `cr` of its own.
#ifndef EXPSUM_NO_CR
#include <expsum/cr.hpp>
#endif
