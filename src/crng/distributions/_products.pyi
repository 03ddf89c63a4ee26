from ._law import Law

EXPONENTIAL_SUM: Law
POISSON_PRODUCT: Law
