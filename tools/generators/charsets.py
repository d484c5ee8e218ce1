#!/usr/bin/env python3
"""Writes the tables between Unicode and the legacy character sets of font chips.

    generate.py fonts/chip/tables           writes them
    generate.py --check fonts/chip/tables   compares; exits with 77 if Unihan 15.0 is not installed

The sources are Unihan (Debian's unicode-data) and Python's own codecs.
"""

import argparse
import bz2
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

UNIHAN = Path("/usr/share/unicode")
UNICODE_VERSION = "15.0.0"
SKIPPED = 77
LARGEST_AVR_OBJECT = 32767
UNIHAN_CREDIT = f"Unihan {UNICODE_VERSION} (Unicode licence)"
CODEC_CREDIT = "Python's codecs (PSF licence)"

# The closest relation first.
VARIANT_FIELDS = ("kZVariant", "kTraditionalVariant", "kSemanticVariant", "kSimplifiedVariant")

Mapping = dict[int, int]
Ranges = Sequence[tuple[int, int]]


@dataclass(frozen=True)
class Charset:
    name: str
    source: str
    ranges: Ranges
    characters: Mapping  # By code.
    aliases: Mapping  # By code: what other vendors' tables call the same symbol.


def codes_in(ranges: Ranges, big5: bool = False) -> Iterator[int]:
    for first, last in ranges:
        for code in range(first, last + 1):
            if 0xA1 <= code & 0xFF <= 0xFE or (big5 and 0x40 <= code & 0xFF <= 0x7E):
                yield code


def shift_jis(code: int) -> bytes:
    row, cell = (code >> 8) - 0xA1, (code & 0xFF) - 0xA1
    trail = row % 2 * 94 + cell
    return bytes([row // 2 + (0x81 if row < 62 else 0xC1), trail + (0x40 if trail < 63 else 0x41)])


def decode(codec: str, codes: Iterable[int]) -> Mapping:
    found: Mapping = {}
    for code in codes:
        data = shift_jis(code) if codec == "cp932" else code.to_bytes(2, "big")
        text = data.decode(codec, errors="replace")
        if len(text) == 1 and text != "\ufffd":
            found[code] = ord(text)
    return found


def unihan(part: str) -> Iterator[tuple[int, str, str]]:
    with bz2.open(UNIHAN / f"Unihan_{part}.txt.bz2", "rt", encoding="utf-8") as lines:
        for line in lines:
            if line.startswith("U+"):
                character, field, value = line.rstrip("\n").split("\t")
                yield int(character[2:], 16), field, value


def unihan_is_installed() -> bool:
    path = UNIHAN / "Unihan_Variants.txt.bz2"
    return path.exists() and UNICODE_VERSION.encode() in bz2.decompress(path.read_bytes())[:300]


def load_charsets() -> list[Charset]:
    symbol_rows = [(0xA1A1, 0xA9FE)]
    symbols = decode("gb2312", codes_in(symbol_rows))
    gbk = decode("gbk", symbols)
    gb12345 = {
        (int(value[:2]) + 0xA0) << 8 | int(value[2:]) + 0xA0: character
        for character, field, value in unihan("OtherMappings")
        if field == "kGB1"
    }
    gb2312 = [*symbol_rows, (0xB0A1, 0xF7FE)]
    big5 = [(0xA140, 0xA3BF), (0xA440, 0xC67E), (0xC940, 0xF9D5)]
    nec_row = (0xADA1, 0xADFE)  # Circled numbers and units, which Windows adds to JIS.
    jis = [(0xA1A1, 0xA8C0), nec_row, (0xB0A1, 0xF4A6)]
    jis_characters = decode("euc_jp", codes_in(jis))
    return [
        Charset("gb12345", f"kGB1 of {UNIHAN_CREDIT}; {CODEC_CREDIT}",
                [*symbol_rows, (0xB0A1, 0xF9A9)], symbols | gb12345, gbk),
        Charset("gb2312", CODEC_CREDIT, gb2312, decode("gb2312", codes_in(gb2312)), gbk),
        Charset("big5", CODEC_CREDIT, big5, decode("cp950", codes_in(big5, True)),
                decode("big5", codes_in(big5[:1], True))),
        Charset("jis", CODEC_CREDIT, jis, jis_characters | decode("cp932", codes_in([nec_row])),
                decode("cp932", jis_characters)),
    ]


def invert(charset: Charset) -> Mapping:
    """Of two codes for a character the first counts, but an ideograph's own beats a symbol's."""
    codes: Mapping = {}
    for mapping in (charset.characters, charset.aliases):
        for code, character in sorted(mapping.items()):
            if character not in codes or (0x4E00 <= character <= 0x9FFF and code >= 0xA440):
                codes[character] = code
    return codes


def variant_codes(exact: Mapping, wanted: set[int]) -> Mapping:
    """Codes for the wanted characters that have none, through one relation in either direction."""
    relations: dict[str, list[tuple[int, int]]] = {field: [] for field in VARIANT_FIELDS}
    for character, field, value in unihan("Variants"):
        if field in relations:
            others = (int(word.split("<")[0][2:], 16) for word in value.split())
            relations[field] += [(character, other) for other in others]
    pairs = [pair for field in VARIANT_FIELDS for pair in relations[field]]
    codes: Mapping = {}
    for character, other in pairs + [(second, first) for first, second in pairs]:
        if character in wanted and character not in exact and other in exact:
            codes.setdefault(character, exact[other])
    return codes


def array(
    declaration: str, items: Sequence[str], item_size: int, per_line: int, place: str = " GW_PROGMEM"
) -> str:
    if len(items) * item_size > LARGEST_AVR_OBJECT:
        raise ValueError(f"{declaration} is too large for AVR")
    rows = (",".join(items[i : i + per_line]) for i in range(0, len(items), per_line))
    body = "".join(f"{row},\n" for row in rows)
    return f"static const {declaration}[]{place} = {{\n{body}}};\n"


def words(name: str, values: Iterable[int]) -> str:
    return array(f"uint16_t {name}", [f"0x{value:04X}" for value in values], 2, 14)


def source_file(source: str, *parts: str) -> str:
    return "\n".join([
        f"/* Generated by tools/generators/charsets.py. Do not edit.\n * Source: {source}. */",
        '/* clang-format off */\n#include "fonts/chip/charset.h"\n',
        *parts,
    ])


def decoding_file(charset: Charset) -> str:
    ranges: list[str] = []
    codes: list[int] = []
    for first, last in charset.ranges:
        ranges.append(f"{{0x{first:04X}, 0x{last:04X}, {len(codes)}}}")
        codes += codes_in([(first, last)], charset.name == "big5")
    return source_file(
        charset.source,
        array("gw_chip_range ranges", ranges, 6, 1, place=""),
        words("characters", (charset.characters.get(code, 0) for code in codes)),
        f"const gw_decoding gw_decoding_{charset.name} = {{ranges, characters, {len(ranges)}}};\n",
    )


def codes_file(name: str, source: str, codes: Mapping) -> str:
    present: Mapping = {}
    for character in sorted(codes):
        present[character // 64] = present.get(character // 64, 0) | 1 << character % 64
    blocks: list[str] = []
    first = 0
    for number, bits in present.items():
        flags = ",".join(str(byte) for byte in bits.to_bytes(8, "little"))
        blocks.append(f"{{{number},{first},{{{flags}}}}}")
        first += bin(bits).count("1")
    return source_file(
        source,
        array("gw_code_block blocks", blocks, 12, 2),
        words("codes", (codes[character] for character in sorted(codes))),
        f"const gw_code_table gw_codes_{name} = {{blocks, codes, {len(blocks)}}};\n",
    )


def generate() -> dict[str, str]:
    charsets = load_charsets()
    files: dict[str, str] = {}
    for charset in charsets:
        files[f"decoding_{charset.name}.c"] = decoding_file(charset)
        files[f"codes_{charset.name}.c"] = codes_file(charset.name, charset.source, invert(charset))
    wanted = {character for charset in charsets for character in charset.characters.values()}
    files["codes_gb12345_variants.c"] = codes_file(
        "gb12345_variants",
        f"kGB1 and the variant fields of {UNIHAN_CREDIT}",
        variant_codes(invert(charsets[0]), wanted),
    )
    return files


def main() -> int:
    parser = argparse.ArgumentParser(description="Writes the tables of legacy character sets.")
    parser.add_argument("--check", action="store_true", help="compare instead of writing")
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    if not unihan_is_installed():
        print(f"{UNIHAN} lacks Unihan {UNICODE_VERSION}: install Debian 12's unicode-data",
              file=sys.stderr)
        return SKIPPED if arguments.check else 1
    for name, text in generate().items():
        path: Path = arguments.folder / name
        if not arguments.check:
            path.write_text(text, encoding="ascii")
        elif not path.exists() or path.read_text(encoding="ascii") != text:
            print(f"{path} is out of date: run this without --check", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
