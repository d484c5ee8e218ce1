#!/usr/bin/env python3
"""Compares `glyphwire pack` with lv_font_conv on U+4E00..U+9FFF at 16 pixels, one run of each.

Usage: converter.py [GLYPHWIRE [WORK_FOLDER]]
Prints `name<TAB>number` lines. It installs lv_font_conv into the work folder with npm, and needs
python3-fonttools. Without those it says so, and prints only Glyphwire's figures.
"""

import resource
import shutil
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LV_FONT_CONV = "lv_font_conv@1.5.3"
UNIFONT = Path("/usr/share/fonts/opentype/unifont/unifont.otf")
NOTO = Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")
NOTO_FACE = 2  # Simplified Chinese.
RANGE = "0x4E00-0x9FFF"
EXTRACT = (
    "import sys; from fontTools.ttLib import TTFont; "
    "TTFont(sys.argv[1], fontNumber=int(sys.argv[2]), recalcBBoxes=False).save(sys.argv[3])"
)


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(name: str, command: list[str], output: Path) -> float:
    """Runs a converter, prints its figures, and returns the seconds that it took."""
    start, processor = time.perf_counter(), processor_seconds()
    result = subprocess.run([*command, "-o", str(output)], capture_output=True, check=False)
    seconds = time.perf_counter() - start
    if result.returncode != 0:
        sys.exit(f"{command[0]} failed: {result.stderr.decode(errors='replace')}")
    print(f"{name}.bytes\t{output.stat().st_size}")
    print(f"{name}.seconds\t{seconds:.2f}")
    print(f"{name}.cpu_seconds\t{processor_seconds() - processor:.2f}", flush=True)
    return seconds


def succeeds(command: list[str]) -> bool:
    if shutil.which(command[0]) is None:
        return False
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


def prepare_rival(work: Path) -> tuple[Path, Path] | None:
    """lv_font_conv, and the one face of the collection, as it refuses a .ttc."""
    program = work / "node_modules" / ".bin" / "lv_font_conv"
    if not program.exists() and not succeeds(
        ["npm", "install", "--ignore-scripts", "--prefix", str(work), LV_FONT_CONV]
    ):
        print(f"converter: npm could not install {LV_FONT_CONV}; skipping it", file=sys.stderr)
        return None
    face = work / "NotoSansCJKsc-Regular.otf"
    if not face.exists() and not any(
        succeeds([python, "-c", EXTRACT, str(NOTO), str(NOTO_FACE), str(face)])
        for python in (sys.executable, "/usr/bin/python3")
    ):
        print("converter: install python3-fonttools; skipping lv_font_conv", file=sys.stderr)
        return None
    return program, face


def main() -> None:
    glyphwire = sys.argv[1] if len(sys.argv) > 1 else str(ROOT / "build" / "glyphwire")
    work = Path(sys.argv[2]) if len(sys.argv) > 2 else ROOT / "build" / "converter"
    work.mkdir(parents=True, exist_ok=True)
    rival = prepare_rival(work)
    noto = f"{NOTO}#{NOTO_FACE}"
    for case, font, bits in (("unifont1", str(UNIFONT), 1), ("noto1", noto, 1), ("noto4", noto, 4)):
        name = f"converter.{case}"
        common = ["--bpp", str(bits), "--range", RANGE]
        ours = measure(name, [glyphwire, "pack", "--font", f"{font}@16", *common], work / "out.gwf")
        if rival is not None:
            program, face = rival
            command = [str(program), "--font", str(face) if font == noto else font, *common]
            command += ["--size", "16", "--format", "bin", "--no-kerning"]
            theirs = measure(f"{name}.lv_font_conv", command, work / "out.bin")
            print(f"{name}.speedup\t{theirs / ours:.1f}")


if __name__ == "__main__":
    main()
