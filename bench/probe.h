// Tells whether another thread shares the core, by code that has nothing to do with any contender.
#pragma once

namespace expsum::bench {

enum class Core { kQuiet, kBusy, kChanging };

// Takes about ten microseconds. The first call takes a second, to see the core at its quietest.
Core probe_core();

// The length of a cycle, from a chain of multiplications, which take three each on x86.
double nanoseconds_per_cycle();

}  // namespace expsum::bench
