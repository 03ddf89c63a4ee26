"""Builds the extension modules. CRNG_CHECKED=1 turns Cython's bounds checks and assertions on."""

import os
import sys
from pathlib import Path

import numpy as np
from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

PACKAGE = Path("src/crng")
CHECKED = os.environ.get("CRNG_CHECKED") == "1"
JOBS = os.cpu_count() or 1

DIRECTIVES = {
    "language_level": 3,
    "auto_pickle": False,
    "cdivision": True,
    "cpow": True,
    "wraparound": False,
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
    "nonecheck": CHECKED,
}

# A fused multiply-add rounds once where a seed's values assume twice, so contraction is off.
GNU_FLAGS = [
    "-O2",
    "-ftree-vectorize",
    "-ffp-contract=off",
    "-fno-math-errno",
    "-fno-trapping-math",
    "-fno-strict-aliasing",
    "-fvisibility=hidden",
    "-g" if CHECKED else "-g0",
]
MSVC_FLAGS = ["/O2", "/fp:precise", "/std:c11"]


class Build(build_ext):
    """Adds the flags that this compiler understands, and builds on every core."""

    def build_extensions(self):
        self.parallel = self.parallel or JOBS
        for extension in self.extensions:
            is_msvc = self.compiler.compiler_type == "msvc"
            extension.extra_compile_args = MSVC_FLAGS if is_msvc else GNU_FLAGS
        super().build_extensions()


def extension_of(source):
    """One module for each .pyx file. The dispatcher also holds all of the C kernels."""
    kernels = source.parent.name == "kernels"
    c_sources = sorted(source.parent.rglob("*.c")) if kernels else []
    headers = source.parent.rglob("*.h") if kernels else PACKAGE.glob("*/*.h")
    return Extension(
        ".".join(source.relative_to("src").with_suffix("").parts),
        [path.as_posix() for path in [source, *c_sources]],
        depends=sorted(path.as_posix() for path in headers),
        include_dirs=[PACKAGE.as_posix(), np.get_include()],
        define_macros=[("NPY_NO_DEPRECATED_API", "NPY_2_0_API_VERSION")],
    )


if __name__ == "__main__":  # Cython's worker processes may import this file
    # The kernels take longest to compile, so they start first.
    sources = sorted(PACKAGE.rglob("*.pyx"), key=lambda path: (path.parent.name != "kernels", path))
    setup(
        ext_modules=cythonize(
            [extension_of(source) for source in sources],
            build_dir="build/checked" if CHECKED else "build/cython",
            include_path=["src"],
            nthreads=JOBS if sys.platform == "linux" else 0,
            compiler_directives=DIRECTIVES,
        ),
        cmdclass={"build_ext": Build},
    )
