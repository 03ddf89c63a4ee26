"""python -m crng."""

import subprocess
import sys

import numpy as np
import pytest

import crng

COMMAND = [sys.executable, "-m", "crng"]


def test_the_race():
    report = subprocess.run(COMMAND, capture_output=True, text=True, check=True).stdout
    assert report.startswith(f"crng {crng.__version__}, back end {crng.backend()}")
    assert report.count("x\n") == 6


@pytest.mark.parametrize(
    ("options", "engines"),
    [
        ([], lambda: [crng.ARS(4)]),
        (["--spawn", "3"], lambda: crng.ARS(4).spawn(3)),
        (["--seeds", "3"], lambda: [crng.ARS(seed) for seed in (4, 5, 6)]),
    ],
)
def test_raw(options, engines):
    raw = subprocess.check_output([*COMMAND, "raw", "--seed", "4", "--bytes", "2400005", *options])
    words = np.array([engine.random_raw(300_001) for engine in engines()]).T
    assert raw == words.tobytes()[:2_400_005]


def test_raw_exits_quietly_on_a_closed_pipe():
    with subprocess.Popen(
        [*COMMAND, "raw"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.read(100)
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait(60) == 0
