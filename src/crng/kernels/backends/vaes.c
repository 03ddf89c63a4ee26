/* AVX2 with VAES, which encrypts two blocks at once. The arithmetic is AVX2's. */
#include "../compiler.h"

#ifdef CRNG_X86_VECTORS
#include <immintrin.h>
#include <math.h>
#include <string.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,aes,vaes"))), apply_to = function)
#else
#pragma GCC target("avx2,aes,vaes")
#endif

#define LANES 4
#define AES_VAES
#define CIPHER crng_vaes_cipher
#include "cipher.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
