"""Tables of figures, on the terminal and in the docs, where each goes by its first heading."""

import re
import sys
from pathlib import Path

Table = list[list[str]]


def find_table(page: Path, heading: str) -> re.Match[str]:
    found = re.search(rf"^\| {re.escape(heading)} \|.*\n(\|.*\n)+", page.read_text(), re.M)
    if found is None:
        sys.exit(f"{page} has no table headed '{heading}'")
    return found


def read_table(page: Path, heading: str) -> Table:
    """The rows below the headings."""
    lines = find_table(page, heading)[0].splitlines()[2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def write_table(page: Path, table: Table) -> None:
    """The first row holds the headings. All columns but the first are of numbers."""
    lines = [f"| {' | '.join(row)} |\n" for row in table]
    lines.insert(1, "|---|" + "--:|" * (len(table[0]) - 1) + "\n")
    old = find_table(page, table[0][0])
    page.write_text(old.string[: old.start()] + "".join(lines) + old.string[old.end() :])


def print_table(table: Table) -> None:
    plain = [[re.sub(r"[*`]", "", cell) for cell in row] for row in table]
    first, *widths = (max(map(len, column)) for column in zip(*plain))
    print()
    for title, *cells in plain:
        print(title.ljust(first), *(cell.rjust(width + 1) for cell, width in zip(cells, widths)))
