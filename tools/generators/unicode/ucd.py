"""Reads the files of the Unicode Character Database."""

import re
from pathlib import Path
from typing import Iterator

CODE_POINTS = 0x110000

# The "@missing" lines, which give the defaults, spell values out where the data abbreviates.
SHORT_NAMES = {
    "Left_To_Right": "L",
    "Right_To_Left": "R",
    "Arabic_Letter": "AL",
    "European_Terminator": "ET",
    "Non_Joining": "U",
    "Not_Reordered": "0",
}


def span(field: str) -> range:
    """The code points of a field such as 0041 or 0041..005A."""
    first, _, last = field.partition("..")
    return range(int(first, 16), int(last or first, 16) + 1)


class Database:
    """A folder of the database's files."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def version(self) -> str:
        if not (self.folder / "LineBreak.txt").exists():
            return "unknown"
        match = re.match(r"# LineBreak-([\d.]+)\.txt", self._text("LineBreak.txt"))
        return match.group(1) if match else "unknown"

    def rows(self, name: str, defaults: bool = False) -> Iterator[list[str]]:
        """The fields of each line of data, and of each "@missing" line if asked."""
        for line in self._text(name).splitlines():
            data = (line.removeprefix("# @missing:") if defaults else line).partition("#")[0]
            if data.strip():
                yield [field.strip() for field in data.split(";")]

    def values(self, name: str) -> list[str]:
        """The value of a file's one property for every code point."""
        values = [""] * CODE_POINTS
        for codes, value in self.rows(name, defaults=True):
            where = span(codes)
            values[where.start : where.stop] = [SHORT_NAMES.get(value, value)] * len(where)
        return values

    def having(self, name: str, binary_property: str) -> set[int]:
        return {c for row in self.rows(name) if row[1] == binary_property for c in span(row[0])}

    def decompositions(self) -> Iterator[tuple[int, str, list[int]]]:
        """Each character that decomposes, with the tag (empty if canonical) and the parts."""
        for row in self.rows("UnicodeData.txt"):
            parts = row[5].split()
            if parts:
                tag = parts.pop(0).strip("<>") if parts[0].startswith("<") else ""
                yield int(row[0], 16), tag, [int(part, 16) for part in parts]

    def _text(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")
