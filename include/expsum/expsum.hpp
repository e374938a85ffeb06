// The C++ interface of expsum.
#pragma once

#include <expsum/complex.hpp>
#include <expsum/convolver.hpp>
#include <expsum/cr.hpp>
#include <expsum/exponential_sum.hpp>
#include <expsum/functions.hpp>
#include <expsum/quadrature.hpp>
#include <expsum/reductions.hpp>
#include <expsum/runtime.hpp>
#include <expsum/sums.hpp>
#include <expsum/whole_range.hpp>
