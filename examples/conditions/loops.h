#pragma once

#include <cstddef>

// The near part of an Ewald sum, for gaps along one side of a periodic box.
void pair_energies(const double* gaps, double* energies, std::ptrdiff_t count);
double total_energy(const double* gaps, std::ptrdiff_t count);

void logs_or_zeros(const double* x, double* y, std::ptrdiff_t count);
