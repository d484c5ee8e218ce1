"""read_page.py PAGE: prints a proof sheet's headings and rows, and saves its pictures as N.png."""

import base64
import sys
from html.parser import HTMLParser
from pathlib import Path

PICTURE = "data:image/png;base64,"


class Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.cells: list[str] = []
        self.pictures = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: value or "" for name, value in attrs}
        if tag in ("script", "link") or not values.get("href", "#").startswith("#"):
            sys.exit(f"the page is not self-contained: <{tag}>")
        if tag in ("td", "h2"):
            self.cells.append("")
        elif tag == "img":
            png = base64.b64decode(values["src"].removeprefix(PICTURE), validate=True)
            Path(f"{self.pictures}.png").write_bytes(png)
            self.pictures += 1
            self.cells[-1] += "[]"

    def handle_data(self, data: str) -> None:
        if self.cells:
            self.cells[-1] += data

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "h2") and self.cells:
            sys.stdout.buffer.write("|".join(self.cells).encode() + b"\n")
            self.cells = []


Page().feed(Path(sys.argv[1]).read_text(encoding="utf-8"))
