#!/usr/bin/env python3
"""Holds the deepest stack of every kind of call on a Cortex-M0 to the table in docs/limits.md."""

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from boards import M0, ROOT, Figures, Workshop, is_reference_system
from pages import Table, print_table, read_table, write_table

PAGE = ROOT / "docs/limits.md"
HEADING = "Bytes of stack"
BUDGET = 768
# The micro:bit's Cortex-M0, with room for a font chip's image.
ROOMY_M0 = "microbit -global nrf51-soc.flash-size=4194304 -global nrf51-soc.sram-size=65536"

SOURCES = {
    "no_font": "No text",
    "in_place": "Pack in place",
    "chain": "Chain of those",
    "compressed": "Compressed",
    "flash": "SPI flash",
    "chip": "Font chip",
    "chain_of_all": "Chain of chip and flash",
}
CALLS = {
    "set": "Setting a label's text, font, style or rotation",
    "resize": "Resizing a label",
    "printf": "`gw_label_printf()`, also with `%f`",
    "message": "`gw_label_set_message()`",
    "console": "Printing to a console",
    "marquee": "Setting or ticking a marquee",
    "draw": "`gw_text_draw()`",
    "draw_turned": "`gw_text_draw_turned()`",
    "measure": "`gw_text_measure()`",
    "caret": "`gw_text_caret()`, `gw_text_offset_at()`",
    "visit": "`gw_text_visit()`, `gw_text_prefetch()`",
    "other": "Opening a font or a catalog, `gw_shape_word()`",
    "shapes": "Drawing a shape, setting a figure",
    "flush": "A flush",
    "flush_turned": "A flush of a turned display or label",
    "flush_late": "A flush that has layout to do",
    "flush_full": "A flush of a full label",
    "flush_full_turned": "The same, turned",
    "no_scratch": "Over 16 changes of direction with no `scratch`",
}

def measure(shop: Workshop) -> Figures:
    """The worse of the library and the amalgamation, in which the compiler inlines more."""
    programs = ("stack", "stack_amalgamated")
    folder = shop.build(M0, *programs)
    with ThreadPoolExecutor() as pool:
        apart, together = pool.map(lambda name: shop.run(folder / name, ROOMY_M0), programs)
    return {name: max(value, together[name]) for name, value in apart.items()}

def table_of(figures: Figures) -> Table:
    def cell(value: float | None) -> str:
        return "" if value is None else f"{value:,.0f}"

    return [[HEADING, *SOURCES.values()]] + [
        [title, *(cell(figures.get(f"{source}.{call}")) for source in SOURCES)]
        for call, title in CALLS.items()
    ]

def accept(figures: Figures) -> None:
    write_table(PAGE, table_of(figures))

def stack_faults(figures: Figures) -> list[str]:
    """A case may take the whole budget, and more only as far as the page admits."""
    if not is_reference_system():
        return []
    stated = {row[0]: row[1:] for row in read_table(PAGE, HEADING)}
    faults = []
    for call, title in CALLS.items():
        for source, cell in zip(SOURCES, stated[title]):
            found = figures.get(f"{source}.{call}")
            limit = max(int(cell.replace(",", "") or 0), BUDGET)
            if found is None and cell:
                faults.append(f"the stack of {source}.{call} was not measured")
            elif found is not None and found > limit:
                faults.append(f"{source}.{call} takes {found:.0f} bytes of stack, over {limit}")
    return faults

def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that holds the glyphwire command")
    parser.add_argument("--accept", action="store_true", help="write the figures into the page")
    options = parser.parse_args()
    shop = Workshop(options.build)
    shop.make_fonts()
    figures = measure(shop)
    print_table(table_of(figures))
    if options.accept:
        accept(figures)
    elif faults := stack_faults(figures):
        sys.exit("\n".join(faults))

if __name__ == "__main__":
    main()
