from . import BUILDERS, FOLDER, header

for name in BUILDERS:
    (FOLDER / name).write_text(header(name), newline="\n")
