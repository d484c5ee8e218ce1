"""Builds the core and the test programs for each target, and runs them."""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FONTS = Path("/usr/share/fonts")
UNIFONT = "/usr/share/unifont/unifont.hex"
NOTO_CJK = f"{FONTS}/opentype/noto/NotoSansCJK-Regular.ttc#2"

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


class Workshop:
    """A folder inside a build of the command, for fonts and one build for each target."""

    def __init__(self, build: Path) -> None:
        self.command = build.resolve() / "glyphwire"
        self.folder = build.resolve() / "firmware"
        self.fonts = self.folder / "fonts"

    def make_fonts(self) -> None:
        self.fonts.mkdir(parents=True, exist_ok=True)
        words = ["--range", "20-7E", "--text", f"{ROOT}/tests/bench/workloads.txt"]
        noto = [
            f"{FONTS}/truetype/noto/NotoSans{name}-Regular.ttf@14"
            for name in ("Arabic", "Devanagari", "")
        ]
        packs = {
            "workloads": ["--font", UNIFONT, "--range", "4E00-55CF", *words],
            "large": ["--font", UNIFONT, "--range", "4E00-9FFF", *words],
            "arabic": ["--font", UNIFONT, "--range", "ascii,arabic"],
            "outline": ["--font", f"{NOTO_CJK}@14", "--line-height", "16", *words],
            "grey": ["--font", f"{NOTO_CJK}@14", "--line-height", "16", "--bpp", "4", *words],
            "paragraphs": [
                *(f"--font={font}" for font in noto),
                "--text",
                f"{ROOT}/tests/bench/paragraphs.txt",
            ],
        }
        for name, arguments in packs.items():
            call(self.command, "pack", *arguments, "-o", self.fonts / f"{name}.gwf")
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

    def build(self, target: Target) -> Path:
        folder = self.folder / target.name
        options = [
            f"-DCMAKE_C_COMPILER={target.compiler}",
            f"-DCMAKE_C_FLAGS=-Os -g {target.flags}",
            f"-DGLYPHWIRE_UNICODE={'ON' if target.unicode else 'OFF'}",
            f"-DFONTS={self.fonts}",
            "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
        ]
        if target.processor:
            options += [
                "-DCMAKE_SYSTEM_NAME=Generic",
                f"-DCMAKE_SYSTEM_PROCESSOR={target.processor}",
                "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY",
            ]
        call("cmake", "-GNinja", "-S", ROOT / "tests/firmware", "-B", folder, *options)
        call("cmake", "--build", folder, "--parallel", str(os.cpu_count() or 1))
        return folder

    def run(self, program: Path, board: str | None) -> Figures:
        """Runs a program beside the fonts: on a QEMU board, as a "ppc" process, or on the host."""
        qemu = (
            f"qemu-system-arm -M {board} -display none -monitor none -serial none -nic none "
            "-semihosting-config enable=on,target=native "
            "-icount shift=10,align=off,sleep=off -kernel"
        )
        launcher = [] if board is None else ["qemu-ppc"] if board == "ppc" else qemu.split()
        return parse_figures(call("env", "-C", self.fonts, "timeout", "600", *launcher, program))
