/* Compiled as strict C99, which the header promises to be. */
#include <expsum/expsum.h>

int erf_from_c(double* value) { return expsum_erf(value, value, 1); }
