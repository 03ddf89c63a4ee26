/* AVX-512 arithmetic. The cipher is AVX2's: 512-bit work would slow the 128-bit AES beside it. */
#include "../compiler.h"

#ifdef CRNG_X86_VECTORS
#include <immintrin.h>
#include <math.h>
#include <string.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512f,avx512dq,avx512vl,avx512bw"))), \
                             apply_to = function)
#else
#pragma GCC target("avx512f,avx512dq,avx512vl,avx512bw")
#endif

#define LANES 8
#define ARITHMETIC crng_avx512_arithmetic
#include "arithmetic.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
