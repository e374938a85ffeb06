/* With this folder on the include path, <math.h> means <expsum/math.h>. That includes this file
 * once more, so it has no guard. */
#pragma GCC system_header
#include <expsum/math.h>
#include_next <math.h>
