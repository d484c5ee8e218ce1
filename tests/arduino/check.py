#!/usr/bin/env python3
"""check.py BUILD [SKETCH...]: proves that the Arduino library works, from its zip.

Builds every sketch with arduino-builder. Those with an SSD1306 then run under simavr, and must show
what they show on the host. It also checks that no large table of the core lands in the RAM of an
AVR or an ESP8266, or is read as if it had.
 The frames are left in BUILD/tests/arduino, as NAME.pgm.
"""

import re
import shutil
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
BUILDER = """arduino-builder -compile -warnings all -tools /usr/bin
    -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder""".split()
# Debian's core does not compile with Debian's compiler without it.
BUILDER += ["-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__"]
BOARDS = {"uno": "arduino:avr:uno", "mega": "arduino:avr:mega:cpu=atmega2560"}
SSD1306_HEIGHTS = {"ssd1306-128x64": 64, "mdob128032hv": 32}

SPARE_FLASH = 4096
SPARE_RAM = 300  # Below the deepest that the stack went.

HARVARD_COMPILERS = {
    "AVR": ("avr", ["-mmcu=atmega2560"]),
    "ESP8266": ("xtensa-lx106-elf", ["-DESP8266", "-I/usr/lib/xtensa-lx106-elf/include"]),
}
LARGEST_IN_RAM = 100
# Users write these too, so they are read as plain C. Each is linked only if a sketch names it.
MAY_BE_IN_RAM = ("fonts/chip/maps.c", "backends/panels", "backends/controllers")


class Sketch(NamedTuple):
    name: str
    board: str
    panel: str
    bus: str
    frames: str


def call(*command: str | Path) -> subprocess.CompletedProcess[bytes]:
    result = subprocess.run(command, capture_output=True)
    if result.returncode != 0:
        output = result.stderr.decode(errors="replace")
        sys.exit(f"{output}\nfailed: {' '.join(map(str, command))}")
    return result


def number_after(words: str, text: bytes) -> int:
    match = re.search(rf"{words} (\d+)", text.decode(errors="replace"))
    if match is None:
        sys.exit(f"no '{words}' in: {text.decode()}")
    return int(match[1])


class Bench:
    def __init__(self, build: Path) -> None:
        self.folder = build.resolve() / "tests/arduino"
        self.libraries = self.folder / "libraries"
        self.library = self.libraries / "Glyphwire"
        self.chip = self.folder / "Tables/chip.bin"
        shutil.rmtree(self.libraries, ignore_errors=True)
        zipfile.ZipFile(build / "arduino/Glyphwire.zip").extractall(self.libraries)

    def sources(self, name: str) -> list[Path]:
        if (HERE / name).is_dir():
            return [HERE / name / f"{name}.ino", *(self.folder / "Tables").glob("*.[ch]")]
        return list((self.library / "examples" / name).iterdir())

    def check(self, sketch: Sketch) -> list[str]:
        # Under one name, a board's sketches share the objects of the core and the library.
        folder, output = self.folder / sketch.board / "Sketch", self.folder / sketch.board / "out"
        for stale in (folder, output / "sketch"):
            shutil.rmtree(stale, ignore_errors=True)
            stale.mkdir(parents=True)
        for source in self.sources(sketch.name):
            shutil.copy(source, folder / ("Sketch.ino" if source.suffix == ".ino" else source.name))
        options = ["-fqbn", BOARDS[sketch.board], "-libraries", str(self.libraries)]
        built = call(*BUILDER, *options, "-build-path", output, folder / "Sketch.ino")
        ours = rf"^{re.escape(str(self.folder))}/(?:libraries|.*\.ino).*warning.*"
        faults: list[str] = re.findall(ours, built.stderr.decode(), re.M)
        flash = number_after("Sketch uses", built.stdout)
        report = f"{flash} bytes of flash, {number_after('variables use', built.stdout)} of RAM"
        if number_after("Maximum is", built.stdout) - flash < SPARE_FLASH:
            faults.append(f"leaves less than {SPARE_FLASH} bytes of flash")
        symbols = call("avr-nm", "-t", "d", "-P", output / "Sketch.ino.elf").stdout
        if number_after("__ctors_start T", symbols) > 0x10000:  # It follows the tables.
            faults.append("has tables beyond the 64 KB that can be read")

        program = self.folder / f"sketch_{sketch.name}"
        expected = call(program, sketch.panel, sketch.bus, self.chip, sketch.frames).stdout
        if len(set(expected)) < 2:
            faults.append("shows nothing")
        if sketch.panel in SSD1306_HEIGHTS:
            arguments = [sketch.board, str(SSD1306_HEIGHTS[sketch.panel]), str(self.chip)]
            runner, picture = self.folder / "run_on_simavr", self.folder / f"{sketch.name}.pgm"
            ran = call(runner, output / "Sketch.ino.elf", *arguments, sketch.frames, picture)
            shown = picture.read_bytes()
            picture.write_bytes(f"P5 128 {len(shown) // 128} 255\n".encode() + shown)
            free = number_after("free", ran.stdout)
            report += f", {free} never touched; last frame {number_after('frame', ran.stdout)} ms"
            if shown != expected:
                faults.append("simavr's picture is not the host's")
            if free < SPARE_RAM:
                faults.append(f"leaves less than {SPARE_RAM} bytes of RAM")
        print(f"{sketch.name} on {sketch.board}: {report}", flush=True)
        return [f"{sketch.name}: {fault}" for fault in faults]

    def tables_in_ram(self, target: str) -> list[str]:
        prefix, flags = HARVARD_COMPILERS[target]
        faults = []
        for source in sorted((self.library / "src/glyphwire").glob("*.c")):
            output = self.folder / f"{target}.o"
            options = [*flags, "-Os", "-fdata-sections", f"-I{self.library}/src"]
            call(f"{prefix}-gcc", *options, "-c", source, "-o", output)
            sections = re.split(r"/\* ---- (\S+) ---- \*/", source.read_text())
            allowed = "".join(
                text
                for path, text in zip(sections[1::2], sections[2::2])
                if path.startswith(MAY_BE_IN_RAM)
            )
            symbols = call(f"{prefix}-objdump", "-t", output).stdout.decode()
            for size, name in re.findall(r" O \.(?:ro)?data\S*\s+(\w+) (\w+)", symbols):
                if int(size, 16) > LARGEST_IN_RAM and not re.search(rf"\b{name}\[", allowed):
                    faults.append(f"{target}: {name} is {int(size, 16)} bytes, and not GW_PROGMEM")
        return faults


def unfetched_reads(source: str) -> list[str]:
    """The lines that index a table in program memory as if it were in RAM."""
    source = re.sub(r"/\*.*?\*/", "", source, flags=re.S)
    tables = "|".join(set(re.findall(r"(\w+)\[[^\]]*\] GW_PROGMEM", source)))
    read = rf"(?<!GW_FETCH\()(?<![\w&.>])(?<!sizeof )(?:{tables})\["
    lines = re.sub(r"const \w+ \w+\[", "", source).splitlines()  # Less the declarations.
    return [f"read without GW_FETCH: {line.strip()}" for line in lines if re.search(read, line)]


def main() -> None:
    bench = Bench(Path(sys.argv[1]))
    lines = (HERE / "sketches.txt").read_text().splitlines()
    sketches = [Sketch(*line.split()) for line in lines if not line.startswith("#")]
    examples = {example.name for example in (bench.library / "examples").iterdir()}
    faults = [f"{name} is not in sketches.txt" for name in examples - {s.name for s in sketches}]
    wanted = [sketch for sketch in sketches if sketch.name in (sys.argv[2:] or [sketch.name])]

    def check_board(board: str) -> list[str]:
        return [fault for s in wanted if s.board == board for fault in bench.check(s)]

    with ThreadPoolExecutor(2) as pool:
        results = [*pool.map(check_board, BOARDS)]
        results += pool.map(bench.tables_in_ram, [] if sys.argv[2:] else HARVARD_COMPILERS)
    faults += [fault for result in results for fault in result]
    faults += unfetched_reads((bench.library / "src/glyphwire/glyphwire.c").read_text())
    if faults:
        sys.exit("\n".join(faults))
    print("The sketches build, fit their boards, and show what they show on the host.")


if __name__ == "__main__":
    main()
