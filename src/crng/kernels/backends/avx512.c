/* AVX-512 with AES-NI. */
#include "../compiler.h"

#ifdef CRNG_X86_VECTORS
#include <immintrin.h>
#include <math.h>
#include <string.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512f,avx512dq,avx512vl,avx512bw,aes"))), apply_to = function)
#else
#pragma GCC target("avx512f,avx512dq,avx512vl,avx512bw,aes")
#endif

#define LANES 8
#define AES_NI
#define BACKEND crng_avx512
#define BACKEND_NAME "avx512"
#include "backend.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
