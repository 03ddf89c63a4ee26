"""Private. The cipher, elementary functions and block kernels, in C."""
