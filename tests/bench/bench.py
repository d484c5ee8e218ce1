#!/usr/bin/env python3
"""Measures the workloads, screens and link profiles beside their peers, and writes bench.tsv."""

import argparse
import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "firmware"))

import stack  # noqa: E402
from boards import M0, M0_PLAIN, M3, ROOT, Figures, Workshop  # noqa: E402
from boards import call, is_reference_system, parse_figures  # noqa: E402
from pages import print_table, write_table  # noqa: E402
from tables import IMAGES, PROFILES, TARGETS, all_tables, missed_targets, number  # noqa: E402

BASELINE = ROOT / "tests/bench/baseline.tsv"
PAGE = ROOT / "docs/performance.md"
TOLERANCE = 1.05


def library_flash(link_map: Path) -> int:
    """Code and constants of the core, and of the compiler's helpers that it asked for."""
    members, placed = link_map.read_text().split("Linker script and memory map")
    objects = r"libglyphwire_core\.a\(\S+\)"
    helpers = re.findall(rf"(libgcc\.a\(\S+\))\s+\S*{objects}", members)
    sections = re.findall(r"^ \.(?:text|rodata)\S*\s+0x\w+\s+(0x\w+) \S*/(\S+)$", placed, re.M)
    return sum(
        int(size, 16) for size, name in sections if re.fullmatch(objects, name) or name in helpers
    )


def image_flash(image: Path) -> int:
    """All that goes into flash, less the packs that `glyphwire pack` made for the benchmark."""
    code, data = call("arm-none-eabi-size", image).splitlines()[1].split()[:2]
    symbols = call("arm-none-eabi-nm", "--print-size", "--radix=d", image)
    packs = re.findall(r"^\d+ (\d+) [RT] font_[a-z]+$", symbols, re.M)
    return int(code) + int(data) - sum(map(int, packs))


def measure(shop: Workshop) -> Figures:
    shop.make_fonts()
    m3, full, plain = shop.build(M3), shop.build(M0), shop.build(M0_PLAIN)
    figures: Figures = {}
    for program in ("bench", "color", "screens"):
        figures |= shop.run(m3 / program, "mps2-an385")
        for name, value in shop.run(full / program, "mps2-an385").items():
            if name.endswith(".instructions"):
                figures[f"{name}.m0"] = value
            elif name.endswith(".stack"):
                figures[name] = value
    for name in IMAGES:
        figures[f"{name}.flash"] = image_flash(full / f"image.{name}")
    for name in PROFILES:
        folder = full if name == "unicode" else plain
        figures[f"flash.{name}"] = library_flash(folder / f"{name}.map")
        figures |= shop.run(folder / name, "mps2-an385")
    return {name: value for name, value in figures.items() if not name.endswith(".crc")}


def print_figures(figures: Figures) -> None:
    for table in all_tables(figures):
        print_table(table)
    missed = missed_targets(figures)
    print(f"\n{len(missed)} of {len(TARGETS)} targets are missed.")
    for name in missed:
        print(f"  MISSED: {name} is {number(figures[name])}, over {number(TARGETS[name])}")


def accept(shop: Workshop, figures: Figures) -> None:
    write_figures(BASELINE, figures)
    for table in all_tables(figures):
        write_table(PAGE, table)
    stack.accept(stack.measure(shop))


def write_figures(path: Path, figures: Figures) -> None:
    path.write_text("".join(f"{name}\t{value:.10g}\n" for name, value in figures.items()))


def check_growth(figures: Figures) -> None:
    if not is_reference_system():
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
    mode.add_argument("--accept", action="store_true", help="rewrite the baseline and the docs")
    options = parser.parse_args()
    shop = Workshop(options.build)
    figures = measure(shop)
    print_figures(figures)
    if options.accept:
        accept(shop, figures)
    elif not options.check:
        converter = parse_figures(
            call(ROOT / "tests/bench/converter.py", shop.command, options.build / "converter")
        )
        print_table([["The converter", ""], *([key, number(n)] for key, n in converter.items())])
        figures |= converter
    write_figures(options.build / "bench.tsv", figures)
    if options.check:
        check_growth(figures)


if __name__ == "__main__":
    main()
