/* A file's own choices hold: its feature macro, and its functions by names that C99 leaves free. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <string.h>

static int sincos(void) { return 1; }
static int exp10(void) { return 2; }

int main(void) { return sincos() + exp10() == (int)strnlen("abc", 9) ? 0 : 1; }
