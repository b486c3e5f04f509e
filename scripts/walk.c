// The compiled walks and a sweep in C, for check-against-c.ts. It prints the nanoseconds of a load in a chase and in a
// scan, and of one sweep. The upper-case names are the heap's, and come from the command line.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct { int32_t *at; long length; } Array;

static Array words, starts, chaseSteps, scanSteps;
static volatile int32_t result;

static Array readArray(FILE *file) {
  int32_t length;
  if (fread(&length, sizeof length, 1, file) != 1) exit(1);
  Array array = { malloc(sizeof(int32_t) * length), length };
  if (fread(array.at, sizeof(int32_t), length, file) != (size_t)length) exit(1);
  return array;
}

static inline int32_t slotOf(int32_t object, int32_t slot) {
  long index = object >> TAG_BITS;
  return words.at[(HANDLES ? words.at[words.length - 1 - index] : index) + HEADER_WORDS + slot];
}

static inline int32_t followed(int32_t word) {
  while (BARRIER && (word & TAG_MASK) == REFERENCE_TAG && (words.at[word >> TAG_BITS] & FORWARDER) == FORWARDER)
    word = words.at[(word >> TAG_BITS) + ID_OFFSET];
  return word;
}

static void chase(void) {
  int32_t object = 0;
  for (long at = 0; at < chaseSteps.length; at++) {
    int32_t step = chaseSteps.at[at];
    object = followed(step < 0 ? starts.at[~step] : slotOf(object, step));
  }
  result = object;
}

static void scan(void) {
  int32_t object = 0, found = 0;
  for (long at = 0; at < scanSteps.length; at++) {
    int32_t step = scanSteps.at[at];
    if (step < 0) object = followed(starts.at[~step]);
    else found += followed(slotOf(object, step)) == starts.at[0];
  }
  result = found;
}

// Swaps two objects. The compiler turns the inner loop into vector instructions.
static void sweep(void) {
  int32_t a = starts.at[0], b = starts.at[starts.length - 1];
  for (long at = 0; at + 64 <= words.length; at += 64) {
    int32_t *block = words.at + at, hits = 0;
    for (int offset = 0; offset < 64; offset++) hits |= (block[offset] == a) | (block[offset] == b);
    for (int offset = 0; hits && offset < 64; offset++)
      block[offset] = block[offset] == a ? b : block[offset] == b ? a : block[offset];
  }
}

static double leastNanoseconds(void (*work)(void)) {
  double least = 1e18;
  for (int run = 0; run < 20; run++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    work();
    clock_gettime(CLOCK_MONOTONIC, &end);
    double taken = 1e9 * (end.tv_sec - start.tv_sec) + (end.tv_nsec - start.tv_nsec);
    if (taken < least) least = taken;
  }
  return least;
}

int main(int count, char **arguments) {
  FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
  if (file == NULL) return 1;
  words = readArray(file);
  starts = readArray(file);
  chaseSteps = readArray(file);
  scanSteps = readArray(file);
  printf("%f ", leastNanoseconds(chase) / chaseSteps.length);
  printf("%f ", leastNanoseconds(scan) / scanSteps.length);
  printf("%f\n", leastNanoseconds(sweep));
}
