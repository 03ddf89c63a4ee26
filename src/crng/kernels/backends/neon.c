/* NEON with the ARMv8 AES instructions. */
#include "../compiler.h"

#ifdef CRNG_NEON
#include <arm_neon.h>

#define LANES 2
#define AES_ARM
#define ARITHMETIC crng_neon_arithmetic
#define CIPHER crng_neon_cipher
#include "arithmetic.h"
#include "cipher.h"
#endif
