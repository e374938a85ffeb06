/* What <math.h> says of erf where the C library has a vector variant. */
__attribute__((simd("notinbranch"))) double erf(double);
