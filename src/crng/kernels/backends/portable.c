/* Plain C, one lane and table AES: the reference for the other back ends. */
#define ARITHMETIC crng_portable_arithmetic
#define CIPHER crng_portable_cipher
#include "arithmetic.h"
#include "cipher.h"
