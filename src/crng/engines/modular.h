/* Division of a 128-bit product, with or without a 128-bit type. */
#include "kernels/compiler.h"

/* (a b + c) / modulus and its remainder. The quotient must fit 64 bits. */
static inline uint64_t crng_divide_product(uint64_t a, uint64_t b, uint64_t c, uint64_t modulus,
                                           uint64_t *remainder) {
    uint64_t low = a * b + c, high = crng_multiply_high(a, b) + (low < c);
    if (high == 0) {
        *remainder = low % modulus;
        return low / modulus;
    }
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
    uint64_t quotient = (uint64_t)(((unsigned __int128)high << 64 | low) / modulus);
    *remainder = low - quotient * modulus;
    return quotient;
#else
    for (int bit = 0; bit < 64; bit++) { /* long division; the quotient shifts into `low` */
        uint64_t carry = high >> 63;
        high = high << 1 | low >> 63;
        low <<= 1;
        if (carry || high >= modulus) {
            high -= modulus;
            low |= 1;
        }
    }
    *remainder = high;
    return low;
#endif
}
