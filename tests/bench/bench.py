#!/usr/bin/env python3
"""Measures the workloads and link profiles beside their peers, and writes bench.tsv."""

import argparse
import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "firmware"))

from boards import M0, M0_PLAIN, M3, ROOT, Figures, Workshop, call, parse_figures  # noqa: E402

BASELINE = ROOT / "tests/bench/baseline.tsv"
# Counts are exact only for one compiler and one release of the fonts.
REFERENCE_PACKAGES = {"gcc-arm-none-eabi": "15:12.2.", "unifont": "1:15.0.01"}
TOLERANCE = 1.05

WORKLOADS = "ABCDEF"
Row = tuple[float | None, ...]
# Measured with u8g2 2.37.1 and LVGL 9.5.0: see docs/performance.md.
PEERS: dict[str, dict[str, Row]] = {
    "instructions": {
        "target": (3000, 4400, 17000, 8000, 8500, 700),
        "u8g2 by hand": (6738, 4472, 530974, 105533, 51966, None),
        "u8g2": (220358, 179855, 530966, 259289, 259998, 222034),
        "LVGL": (113158, 295593, 661358, 230317, 519786, 239),
    },
    "spi": {
        "target": (16.8, 524, 1025.7, 216.4, 140.3, 0),
        "u8g2 by hand": (26, 528, 1056, 264, 186, 0),
        "u8g2": (1056,) * 6,
        "LVGL": (134, 524, 1030, 262, 792, 0),
    },
    "i2c": {"target": (24.5, 540, 1067.1, 253.5, 184.2, 0)},
}
PROFILE_TARGETS: dict[str, Row] = {
    "draw": (3400, 1300, 320),
    "scene": (8192, 2048, 512),
    "scene_no_shadow": (8192, 1024, 512),
    "unicode": (32768, 2560, 1024),
}
PROFILE_PEERS: dict[str, Row] = {"u8g2": (3407, 1176, 320), "LVGL": (71912, 6304, 2936)}


def library_flash(link_map: Path) -> int:
    """Code and constants of the core, and of the compiler's helpers that it asked for."""
    members, placed = link_map.read_text().split("Linker script and memory map")
    objects = r"libglyphwire_core\.a\(\S+\)"
    helpers = re.findall(rf"(libgcc\.a\(\S+\))\s+\S*{objects}", members)
    sections = re.findall(r"^ \.(?:text|rodata)\S*\s+0x\w+\s+(0x\w+) \S*/(\S+)$", placed, re.M)
    return sum(
        int(size, 16) for size, name in sections if re.fullmatch(objects, name) or name in helpers
    )


def measure(shop: Workshop) -> Figures:
    shop.make_fonts()
    figures = shop.run(shop.build(M3) / "bench", "mps2-an385")
    full, plain = shop.build(M0), shop.build(M0_PLAIN)
    for name, value in shop.run(full / "bench", "mps2-an385").items():
        if name.endswith(".instructions"):
            figures[f"{name}.m0"] = value
        elif name.endswith(".stack"):
            figures[name] = value
    for name in PROFILE_TARGETS:
        folder = full if name == "unicode" else plain
        figures[f"flash.{name}"] = library_flash(folder / f"{name}.map")
        figures |= shop.run(folder / name, "mps2-an385")
    return {name: value for name, value in figures.items() if not name.endswith(".crc")}


def number(value: float | None) -> str:
    return "" if value is None else f"{value:,.2f}".rstrip("0").rstrip(".")


def print_table(title: str, columns: list[str], rows: dict[str, Row]) -> None:
    print(f"\n{title:<34}" + "".join(f"{column:>11}" for column in columns))
    for name, row in rows.items():
        print(f"  {name:<32}" + "".join(f"{number(value):>11}" for value in row))


def print_workloads(figures: Figures) -> None:
    def ours(field: str, factor: float = 1) -> Row:
        return tuple(figures[f"{name}.{field}"] * factor for name in WORKLOADS)

    # A byte is 8 clocks on SPI, and 9 on I2C.
    extra = {
        "instructions": {"Glyphwire, Cortex-M0+ code": ours("instructions.m0")},
        "spi": {"Glyphwire, ms at 10 MHz": ours("spi", 8 / 10_000)},
        "i2c": {"Glyphwire, ms at 400 kHz": ours("i2c", 9 / 400)},
    }
    titles = {"instructions": "Cortex-M3 instructions", "spi": "SPI bytes", "i2c": "I2C bytes"}
    for field, title in titles.items():
        rows = {"Glyphwire": ours(field)} | PEERS[field] | extra[field]
        print_table(f"{title} a frame", list(WORKLOADS), rows)


def print_figures(figures: Figures) -> None:
    print_workloads(figures)
    fields = ("instructions", "instructions.m0", "stack", "spi", "i2c", "read_bytes", "hit_percent")
    runs = [name.removesuffix(".spi") for name in figures if name.endswith(".spi")]
    others = {
        run: tuple(figures.get(f"{run}.{field}") for field in fields)
        for run in runs
        if len(run) > 1
    }
    print_table(
        "Other runs, a frame", ["M3", "M0+", "M0+ stack", "SPI", "I2C", "read", "hit %"], others
    )
    kinds = [name.removesuffix(".one_screen") for name in figures if name.endswith(".one_screen")]
    pairs = {
        kind: (figures[f"{kind}.one_screen"], figures[f"{kind}.ten_screens"]) for kind in kinds
    }
    layouts: dict[str, Row] = {kind: (one, ten, ten / one) for kind, (one, ten) in pairs.items()}
    print_table("Cortex-M3 instructions of layout", ["1 screen", "10 screens", "ratio"], layouts)
    profiles: dict[str, Row] = {}
    for name, target in PROFILE_TARGETS.items():
        profiles[name] = tuple(figures[f"{kind}.{name}"] for kind in ("flash", "ram", "stack"))
        profiles[f"{name}, target"] = target
    print_table("Bytes on Cortex-M0+", ["flash", "RAM", "stack"], profiles | PROFILE_PEERS)


def write_figures(path: Path, figures: Figures) -> None:
    path.write_text("".join(f"{name}\t{value:.10g}\n" for name, value in figures.items()))


def check_growth(figures: Figures) -> None:
    for package, version in REFERENCE_PACKAGES.items():
        if not call("dpkg-query", "-Wf", "${Version}", package).startswith(version):
            print(f"Not compared with the baseline, which is for {package} {version}")
            return
    baseline = parse_figures(BASELINE.read_text())
    faults = [f"{name} is only on one side" for name in baseline.keys() ^ figures.keys()]
    faults += [
        f"{name} grew from {number(old)} to {number(figures[name])}"
        for name, old in baseline.items()
        if not name.endswith("hit_percent") and figures.get(name, 0) > old * TOLERANCE
    ]
    if faults:
        sys.exit("\n".join([*faults, "If that is meant, run: make bench BENCH_FLAGS=--accept"]))
    print(f"\nNone of {len(baseline)} figures has grown by over 5%.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that holds the glyphwire command")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="fail if an exact count has grown")
    mode.add_argument("--accept", action="store_true", help="make the exact counts the baseline")
    options = parser.parse_args()
    shop = Workshop(options.build)
    figures = measure(shop)
    print_figures(figures)
    if options.accept:
        write_figures(BASELINE, figures)
    elif not options.check:
        converter = parse_figures(
            call(ROOT / "tests/bench/converter.py", shop.command, options.build / "converter")
        )
        print_table("The converter", [], {name: (value,) for name, value in converter.items()})
        figures |= converter
    write_figures(options.build / "bench.tsv", figures)
    if options.check:
        check_growth(figures)


if __name__ == "__main__":
    main()
