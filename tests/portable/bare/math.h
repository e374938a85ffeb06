/* All that the portable header needs of MSVC's. */
double sqrt(double x);
float sqrtf(float x);
