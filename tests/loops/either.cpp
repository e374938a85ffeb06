// Compiled twice without optimisation, with and without expsum::math, as the function EXPSUM_NAME.

#include <cmath>

float EXPSUM_NAME(float x) { return std::erfc(x); }
