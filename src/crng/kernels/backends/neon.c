/* NEON with the ARMv8 AES instructions. */
#include "../compiler.h"

#ifdef CRNG_NEON
#include <arm_neon.h>

#define LANES 2
#define AES_ARM
#define BACKEND crng_neon
#define BACKEND_NAME "neon"
#include "backend.h"
#endif
