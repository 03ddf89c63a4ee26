"""Draws docs/speed.svg from the table in docs/speed.md. Run ``python -m benchmarks.chart``."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

DOCS = Path(__file__).parents[1] / "docs"
ROWS = [
    "random()", "integers(0, 1000)", "standard_normal()", "standard_exponential()",
    "standard_gamma(2.5)", "beta(2, 3)", "standard_t(5)", "lognormal(0.5, 1)", "poisson(30)",
    "binomial(100, 0.3)", "choice(1000 weights)", "permutation",
]  # fmt: skip


def main():
    table = {}
    for line in (DOCS / "speed.md").read_text().splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) == 9 and cells[2] in ROWS:
            table.setdefault(cells[2], [float(cell.split()[-1]) for cell in cells[3:6]])
    ours, numpy, peer = np.array([table[row] for row in ROWS]).T

    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "crng"})
    figure, ax = plt.subplots(figsize=(7.5, 4.6), layout="constrained")
    places = np.arange(len(ROWS))
    for shift, times, name, colour in (
        (-0.2, ours, "crng", "C0"),
        (0.2, peer, "fastest other library", "0.7"),
    ):
        bars = ax.barh(places + shift, numpy / times, 0.4, label=name, color=colour)
        ax.bar_label(bars, fmt="%.1f", padding=2, fontsize=8)
    ax.axvline(1, color="black", linewidth=0.8)
    ax.set_yticks(places, ROWS)
    ax.set(
        xlabel="times as fast as NumPy (one thread, a million values)", ylim=(len(ROWS) - 0.4, -0.6)
    )
    ax.spines[["top", "right"]].set_visible(False)
    ax.legend(frameon=False, loc="upper right")
    figure.savefig(DOCS / "speed.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
