/* Plain C, one lane and table AES: the reference for the other back ends. */
#define BACKEND crng_portable
#define BACKEND_NAME "portable"
#include "backend.h"
