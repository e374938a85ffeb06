/* A program that knows nothing of expsum, and calls VML on 2^31 floats. It is built for each width
 * of MKL_INT, against MKL's header if there is one. The argument says what should be written:
 * "all" or "nothing". */
#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#ifdef EXPSUM_WITH_MKL
#include <mkl_service.h>
#include <mkl_vml.h>
#else
#ifdef MKL_ILP64
#define MKL_INT long long
#else
#define MKL_INT int
#endif
void vsExp(MKL_INT n, const float a[], float r[]);
#endif

static const size_t kCount = (size_t)1 << 31;
static const size_t kFileBytes = (size_t)1 << 22;

/* All but the last stretch is one small file, mapped again and again. */
static float* huge_array(int writable) {
  const size_t bytes = kCount * sizeof(float);
  const int protection = PROT_READ | PROT_WRITE;
  char* start = mmap(NULL, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  const int file = memfd_create("array", 0);
  if (start == MAP_FAILED || ftruncate(file, (off_t)kFileBytes) != 0) {
    return NULL;
  }
  for (size_t offset = 0; offset + kFileBytes < bytes; offset += kFileBytes) {
    const int populate = writable ? MAP_POPULATE : 0;
    if (mmap(start + offset, kFileBytes, protection, MAP_SHARED | MAP_FIXED | populate, file, 0) ==
        MAP_FAILED) {
      return NULL;
    }
  }
  return (float*)start;
}

/* As a compiler may call it where MKL_INT has 32 bits: with anything in the register's upper half.
 */
static int survives_a_dirty_register(void) {
  void (*volatile as_wide)(void) = (void (*)(void))vsExp;
  const float x[3] = {0, 0, 0};
  float y[3] = {0, 0, 0};
  ((void (*)(long long, const float*, float*))as_wide)(0x5A5A00000002, x, y);
  return y[0] == 1 && y[1] == 1 && y[2] == 0;
}

int main(int argc, char** argv) {
#ifdef EXPSUM_SETS_LAYER
  mkl_set_interface_layer(MKL_INTERFACE_ILP64);
#endif
  const int all = argc == 2 && strcmp(argv[1], "all") == 0;
  const float* x = huge_array(all);
  float* y = huge_array(all);
  if (x == NULL || y == NULL) {
    perror("mmap");
    return 2;
  }
  vsExp((MKL_INT)kCount, x, y); /* With 32 bits this is negative. */
  const int right = y[0] == (float)all && y[kCount - 1] == (float)all &&
                    (sizeof(MKL_INT) == 8 || survives_a_dirty_register());
  puts(right ? "as expected" : "WRONG");
  return !right;
}
