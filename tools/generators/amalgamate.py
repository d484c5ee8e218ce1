#!/usr/bin/env python3
"""Joins the core into glyphwire.h and glyphwire.c, for firmware that is built without CMake.

Names that are private to a source file, and that any other file uses too, get the file's name in
front of them, so that the sources need not know of each other. The ready-made fonts are large and
slow to compile, so they go into glyphwire_fonts.c.
"""

import argparse
import re
from collections import Counter
from pathlib import Path
from typing import Iterator, NamedTuple

INCLUDE = re.compile(r'^#\s*include\s+(?:"([^"]+/[^"]+)"|<(glyphwire/[^>]+)>).*\n', re.MULTILINE)
FRAGMENT = re.compile(r'^#\s*include\s+"([^"]+\.inc)".*\n', re.MULTILINE)
DEFINE = re.compile(r"^#\s*define\s+(\w+)", re.MULTILINE)
DIRECTIVE = re.compile(r"^#(?:.*\\\n)*.*", re.MULTILINE)
TOKEN = re.compile(
    r"""/\*.*?\*/|//[^\n]*|\#\s*include[^\n]*|\#\s*\w+"""
    r"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|->|\S""",
    re.DOTALL,
)
NAME = re.compile(r"(?!gw_|_)[A-Za-z]\w*")
POINTER_NAME = re.compile(r"\(\*(?:const )?(\w+)(?:\[\w*\])?\)")
TAG_KEYWORDS = ("struct", "union", "enum")


class Token(NamedTuple):
    text: str
    start: int
    before: str
    after: str
    # The brackets round it, outermost first. A brace that opens a type is given by its keyword.
    inside: tuple[str, ...]


def tokens(source: str) -> Iterator[Token]:
    found = [match for match in TOKEN.finditer(source) if match[0][:2] not in ("/*", "//")]
    texts = ["", "", *(match[0] for match in found), ""]
    inside: tuple[str, ...] = ()
    for index, match in enumerate(found):
        earlier, before, text, after = texts[index : index + 4]
        if text in (")", "]", "}"):
            inside = inside[:-1]
        yield Token(text, match.start(), before, after, inside)
        if text == "{":
            inside += (next((word for word in (before, earlier) if word in TAG_KEYWORDS), text),)
        elif text in ("(", "["):
            inside += (text,)


def private_names(source: str) -> set[str]:
    """The functions, objects, types and constants that a file declares at its top level."""
    names = set()
    in_initialiser = False
    for token in tokens(POINTER_NAME.sub(r"\1", DIRECTIVE.sub("", source))):
        if not token.inside and token.text in ("=", ";", ","):
            in_initialiser = token.text == "="
        if token.inside:
            declared = token.inside == ("enum",) and token.before in ("{", ",")
        else:
            declared = token.after in ("(", "[", "=", ";", ",", "{")
        if declared and not in_initialiser and NAME.fullmatch(token.text):
            names.add(token.text)
    return names - set(TAG_KEYWORDS)


def is_member(token: Token) -> bool:
    if token.before in (".", "->"):
        return True
    innermost = token.inside[-2:-1] if token.inside[-1:] == ("(",) else token.inside[-1:]
    return innermost in (("struct",), ("union",)) and token.after in (";", ",", "[", ":", ")")


def rename(source: str, names: set[str], prefix: str) -> str:
    pieces = []
    done = 0
    for token in tokens(source):
        if token.text in names and not is_member(token):
            pieces += [source[done : token.start], prefix]
            done = token.start
    return "".join(pieces) + source[done:]


def read(root: Path, path: Path) -> str:
    """The file, with the tables that it includes in their places."""
    source = (root / path).read_text(encoding="utf-8")
    return FRAGMENT.sub(lambda include: read(root, Path(include[1])), source)


class Headers:
    """Gives out each of the project's headers once, after those that it includes."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.seen: set[str] = set()

    def needed_by(self, source: str) -> str:
        text = ""
        for private, public in INCLUDE.findall(source):
            path = private or f"include/{public}"
            if path not in self.seen:
                self.seen.add(path)
                header = read(self.root, Path(path))
                text += self.needed_by(header) + section(path, header)
        return text


def section(path: str, source: str) -> str:
    return f"\n/* ---- {path} ---- */\n\n{INCLUDE.sub('', source)}"


def join_sources(sources: dict[str, str], headers: str) -> str:
    macros = set(DEFINE.findall(headers))
    users = Counter(
        name
        for text in (headers, *sources.values())
        for name in {token.text for token in tokens(text) if not is_member(token)}
    )
    text = ""
    for path, source in sources.items():
        own_macros = set(DEFINE.findall(source))
        shared = {name for name in private_names(source) - macros - own_macros if users[name] > 1}
        prefix = "_".join(Path(path).with_suffix("").parts[-2:]) + "__"
        text += section(path, rename(source, shared, prefix))
        text += "".join(f"#undef {macro}\n" for macro in sorted(own_macros - macros))
    return text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", type=Path, help="the top of the source tree")
    parser.add_argument("output", type=Path, help="the folder to write to")
    parser.add_argument("sources", type=Path, nargs="+", help="the core's source files")
    arguments = parser.parse_args()
    root: Path = arguments.root

    sources = {
        path.relative_to(root).as_posix(): read(root, path)
        for path in arguments.sources
        if path.suffix == ".c"
    }
    fonts = {path: sources.pop(path) for path in list(sources) if path.startswith("fonts/ready/")}
    headers = Headers(root)
    public = headers.needed_by("#include <glyphwire/glyphwire.h>\n")
    private = "".join(headers.needed_by(source) for source in sources.values())
    licence = (root / "LICENSE").read_text(encoding="utf-8")
    banner = f"/*\nGenerated by amalgamate.py from Glyphwire's core.\n\n{licence}*/\n"
    body = join_sources(sources, public + private)

    arguments.output.mkdir(parents=True, exist_ok=True)
    for name, text in (("h", public), ("c", f'#include "glyphwire.h"\n{private}{body}')):
        (arguments.output / f"glyphwire.{name}").write_text(banner + text, encoding="utf-8")
    terms = (root / "fonts/ready/LICENSES").read_text(encoding="utf-8")
    text = f'/*\nGenerated by amalgamate.py.\n\n{terms}*/\n#include "glyphwire.h"\n'
    text += "".join(section(path, source) for path, source in fonts.items())
    (arguments.output / "glyphwire_fonts.c").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
