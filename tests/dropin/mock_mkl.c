/* The one routine of MKL that the drop-in calls, for machines without MKL. */
void ilaver(MKL_INT* major, MKL_INT* minor, MKL_INT* patch) { *major = *minor = *patch = 3; }
