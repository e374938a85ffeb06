// How the generated files export their symbols on vectors.
//
// There is one function for each math function and vector type, and the exported names are
// aliases of it. It is one jump, through the pointer of a Route.
#pragma once

#include <expsum/detail/export.h>

#include "src/vectors/types.h"

// The version scripts hide such a function again, and leave its aliases.
#define EXPSUM_VISIBLE extern "C" EXPSUM_CALL EXPSUM_EXPORT

// The mark tells the dynamic linker to keep the vector registers. Clang gives an alias none.
#if defined(__aarch64__) && defined(__clang__)
#define EXPSUM_MARK_CONVENTION(symbol) asm(".variant_pcs " #symbol);
#else
#define EXPSUM_MARK_CONVENTION(symbol)
#endif

// An exported name has another one in C++, since <math.h> may declare it with other types.
#ifndef EXPSUM_ROUTES_ONLY
#define EXPSUM_EXPORT_AS(symbol, function) \
  EXPSUM_MARK_CONVENTION(symbol)           \
  EXPSUM_VISIBLE decltype(function) as##symbol asm(#symbol) __attribute__((alias(#function)));
#else
#define EXPSUM_EXPORT_AS(symbol, function)
#endif
