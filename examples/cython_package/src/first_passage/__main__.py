import crng

from . import exact, ruined

PATHS = 1_000_000
count = ruined(crng.default_rng(1), capital=5, premium=1.5, paths=PATHS, threads=2)
print(f"simulated {count / PATHS:.4f}, exact {exact(5, 1.5):.4f}")
