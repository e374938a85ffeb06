// All estimates.
#pragma once

#include "angles-inl.h"
#include "arcs-inl.h"
#include "cbrt-inl.h"
#include "exponentials-inl.h"
#include "logarithms-inl.h"
