"""Builds the core and the test programs for each target, and runs them."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FONTS = Path("/usr/share/fonts")
UNIFONT = "/usr/share/unifont/unifont.hex"
NOTO_CJK = f"{FONTS}/opentype/noto/NotoSansCJK-Regular.ttc#2"

# Counts are exact only for one compiler and one release of the fonts.
REFERENCE_PACKAGES = {"gcc-arm-none-eabi": "15:12.2.", "unifont": "1:15.0.01"}

Figures = dict[str, float]


@dataclass(frozen=True)
class Target:
    name: str
    compiler: str
    processor: str
    flags: str
    unicode: bool = True


HOST = Target("host", "cc", "", "")
M3 = Target("m3", "arm-none-eabi-gcc", "arm", "-mthumb -mcpu=cortex-m3")
M0 = Target("m0", "arm-none-eabi-gcc", "arm", "-mthumb -mcpu=cortex-m0plus")
M0_PLAIN = Target("m0-plain", M0.compiler, M0.processor, M0.flags, unicode=False)
BIG_ENDIAN = Target("powerpc", "powerpc-linux-gnu-gcc", "", "-static")
AVR = Target("avr", "avr-gcc", "avr", "-mmcu=atmega2560")


def call(*command: str | Path) -> str:
    """Runs a command, and returns both of its streams. Ends the script if it fails."""
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode != 0:
        sys.exit(f"{result.stdout}\nfailed: {' '.join(map(str, command))}")
    return result.stdout


def parse_figures(text: str) -> Figures:
    pairs = (line.split("\t") for line in text.splitlines() if "\t" in line)
    return {name: float(value) for name, value in pairs}


def is_reference_system() -> bool:
    for package, version in REFERENCE_PACKAGES.items():
        if not call("dpkg-query", "-Wf", "${Version}", package).startswith(version):
            print(f"Not compared with the recorded figures, which are for {package} {version}")
            return False
    return True


def noto(*scripts: str) -> list[str]:
    return [f"--font={FONTS}/truetype/noto/NotoSans{name}-Regular.ttf@14" for name in scripts]


def workload_packs() -> dict[str, list[str]]:
    words = ["--range", "20-7E", "--text", f"{ROOT}/tests/bench/workloads.txt"]
    outline = ["--font", f"{NOTO_CJK}@14", "--line-height", "16", *words]
    paragraphs = f"{ROOT}/tests/bench/paragraphs.txt"
    return {
        "workloads.gwf": ["--font", UNIFONT, "--range", "4E00-55CF", *words],
        "large.gwf": ["--font", UNIFONT, "--range", "4E00-9FFF", *words],
        "arabic.gwf": ["--font", UNIFONT, "--range", "ascii,arabic"],
        "outline.gwf": outline,
        "grey.gwf": [*outline, "--bpp", "4"],
        "paragraphs.gwf": [*noto("Arabic", "Devanagari", ""), "--text", paragraphs],
    }


def screen_packs() -> dict[str, list[str]]:
    x11 = f"--font={FONTS}/X11"
    sans = f"--font={FONTS}/truetype/noto/NotoSans-Regular.ttf"
    messages = f"{ROOT}/tests/bench/screens/messages.c"
    return {
        "font_small.c": [f"{x11}/75dpi/helvR10.pcf.gz", "--range", "latin-1"],
        "font_big.c": [f"{x11}/75dpi/helvB24.pcf.gz", "--range", "20,2E,30-39"],
        "font_cyrillic.c": [f"{x11}/misc/6x10.pcf.gz", "--range", "20-7E,400-45F"],
        "font_wide.c": ["--font", UNIFONT, "--range", "20-7E,4E00-55CF", "--text", messages],
        "font_hindi.c": [
            f"--font={FONTS}/truetype/noto/NotoSansDevanagari-Regular.ttf@16",
            *("--range", "devanagari", "--any-text", "--line-height", "21"),
        ],
        "font_smooth.c": [f"{sans}@16", "--range", "20-7E", "--bpp", "4", "--no-compress"],
        "font_crisp.c": [f"{sans}@16", "--range", "20-7E"],
        "font_digits.c": [f"{sans}@44", "--range", "2E,30-39", "--bpp", "4", "--no-compress"],
    }


def stack_packs() -> dict[str, list[str]]:
    scripts = ["--range", "latin-1,hebrew,arabic,thai,300-36F,900-97F,1EA0-1EF9"]
    lines = ["--text", f"{ROOT}/tests/firmware/stack.txt"]
    shaped = [*noto("", "Arabic", "Devanagari", "Thai", "Hebrew"), f"--font={NOTO_CJK}@14"]
    cells = ["--font", UNIFONT, *scripts, *lines]
    return {
        "stack_shaped.gwf": [*shaped, *scripts, *lines],
        "stack_shaped_coded.gwf": [*shaped, *scripts, *lines, "--bpp", "4"],
        "stack_cells.gwf": cells,
        "stack_cells_coded.gwf": [*cells, "--compress"],
    }


class Workshop:
    """A folder inside a build of the command, for fonts and one build for each target."""

    def __init__(self, build: Path) -> None:
        self.command = build.resolve() / "glyphwire"
        self.folder = build.resolve() / "firmware"
        self.fonts = self.folder / "fonts"

    def make_fonts(self) -> None:
        self.fonts.mkdir(parents=True, exist_ok=True)
        for name, arguments in (workload_packs() | screen_packs() | stack_packs()).items():
            call(self.command, "pack", *arguments, "-o", self.fonts / name)
        self.make_stack_messages()
        image = self.fonts / "chip.bin"
        call(self.command, "rom", "build", "--chip", "gt21l16t1w", "--font", UNIFONT, "-o", image)
        call(
            self.command,
            "rom",
            "map",
            "--chip",
            f"{image}.map",
            "--name",
            "chip_map",
            "-o",
            self.fonts / "chip_map.c",
        )

    def make_stack_messages(self) -> None:
        lines = (ROOT / "tests/firmware/stack.txt").read_text(encoding="utf-8").splitlines()
        source = self.fonts / "hi.json"
        source.write_text(json.dumps({f"line {i}": line for i, line in enumerate(lines)}))
        call(self.command, "strings", "--ids", "--compress", source, "-o", self.fonts / "stack.gws")

    def build(self, target: Target, *programs: str) -> Path:
        """Builds those programs, or else all."""
        folder = self.folder / target.name
        options = [
            f"-DCMAKE_C_COMPILER={target.compiler}",
            f"-DCMAKE_C_FLAGS=-Os -g {target.flags}",
            f"-DGLYPHWIRE_UNICODE={'ON' if target.unicode else 'OFF'}",
            f"-DFONTS={self.fonts}",
            f"-DAMALGAMATION={self.command.parent}/amalgamation/glyphwire.c",
            "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
        ]
        if target.processor:
            options += [
                "-DCMAKE_SYSTEM_NAME=Generic",
                f"-DCMAKE_SYSTEM_PROCESSOR={target.processor}",
                "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY",
            ]
        call("cmake", "-GNinja", "-S", ROOT / "tests/firmware", "-B", folder, *options)
        jobs = str(os.cpu_count() or 1)
        call("cmake", "--build", folder, "--parallel", jobs, "--target", *(programs or ["all"]))
        return folder

    def run(self, program: Path, board: str | None) -> Figures:
        """Runs a program beside the fonts: on a QEMU board, as a "ppc" process, or on the host."""
        counting = "-icount shift=10,align=off,sleep=off" if board == "mps2-an385" else ""
        qemu = (
            f"qemu-system-arm -M {board} -display none -monitor none -serial none -nic none "
            f"-semihosting-config enable=on,target=native {counting} -kernel"
        )
        launcher = [] if board is None else ["qemu-ppc"] if board == "ppc" else qemu.split()
        return parse_figures(call("env", "-C", self.fonts, "timeout", "600", *launcher, program))
