/* AVX2 with AES-NI. */
#include "../compiler.h"

#ifdef CRNG_X86_VECTORS
#include <immintrin.h>
#include <math.h>
#include <string.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,aes"))), apply_to = function)
#else
#pragma GCC target("avx2,aes")
#endif

#define LANES 4
#define AES_NI
#define ARITHMETIC crng_avx2_arithmetic
#define CIPHER crng_avx2_cipher
#include "arithmetic.h"
#include "cipher.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
