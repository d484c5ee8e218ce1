#!/usr/bin/env python3
"""Makes the ready-made fonts of fonts/ready, and <glyphwire/icons.h>, from Debian's fonts."""

import argparse
import bz2
import re
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
FONTS = "/usr/share/fonts"
UNIHAN = Path("/usr/share/unicode/Unihan_OtherMappings.txt.bz2")
SKIPPED = 77

# The releases that give exactly the committed bytes.
PACKAGES = {
    "fonts-dejavu-core": "2.37",
    "fonts-material-design-icons-iconfont": "6.7.0",
    "fonts-noto-core": "20201225",
    "fonts-unifont": "1:15.0.01",
    "libfreetype6": "2.12.1",
    "libharfbuzz0b": "6.0.0",
    "unicode-data": "15.0.0",
    "xfonts-baekmuk": "2.2",
    "xfonts-base": "1:1.0.5",
    "xfonts-shinonome": "1:0.9.11",
}

DEJAVU = "DejaVu Sans, (c) 2003 Bitstream, Inc., under the Bitstream Vera licence."
FIXED = 'The X11 "fixed" font, which is in the public domain.'
NOTO = "Noto Sans, (c) 2015 Google LLC, under the SIL Open Font License 1.1."
MATERIAL = "Material Icons, (c) 2014-2020 Material Design Authors, under the Apache License 2.0."
UNIFONT = "Unifont, (c) 1998-2022 Roman Czyborra, Paul Hardy et al., under the SIL OFL 1.1."
SHINONOME = "Shinonome, by Yasuyuki Furukawa and the /efont/ project, in the public domain."
BAEKMUK = "Baekmuk Gulim, (c) 1986-2002 Kim Jeong-Hwan, under the Baekmuk licence.\n" + FIXED

EUROPEAN = "20-7E,A0-17F,218-21B,384-3CE,401-40C,40E-44F,451-45C,45E-45F,490-491,"
EUROPEAN += "2013-2014,2018-201A,201C-201E,2022,20AC,2190-2193"
GRAVE_CYRILLIC = "400,40D,450,45D"
EUROPEAN_SAMPLE = "Größe 23.5°C Ζώνη Язык"
DIGITS = "20,25,2B-3A,41,43,46,4D,50,B0"
ICONS = """
    home menu settings search info help warning error check close add remove edit delete save
    refresh sync arrow_back arrow_forward arrow_upward arrow_downward chevron_left chevron_right
    expand_less expand_more check_box check_box_outline_blank radio_button_checked
    radio_button_unchecked play_arrow pause stop skip_previous skip_next volume_up volume_down
    volume_off mic music_note battery_full battery_alert battery_charging_full power_settings_new
    flash_on wifi wifi_off bluetooth signal_cellular_alt usb sd_card location_on lock lock_open
    notifications alarm schedule timer event thermostat water_drop air wb_sunny nightlight cloud
    ac_unit lightbulb favorite star person mail call folder download upload
""".split()


class Font(NamedTuple):
    name: str
    specs: list[str]
    ranges: str
    credit: str
    sample: str
    options: tuple[str, ...] = ()


def coded(encoding: str, first: int, last: int) -> set[str]:
    """The characters that a two-byte encoding has between these codes."""
    pairs = (code.to_bytes(2, "big") for code in range(first, last + 1))
    texts = (pair.decode(encoding, "ignore") for pair in pairs)
    return {text for text in texts if len(text) == 1 and not text.isascii()}


def joyo_kanji() -> set[str]:
    table = bz2.decompress(UNIHAN.read_bytes()).decode()
    return {chr(int(code, 16)) for code in re.findall(r"^U\+(\w+)\tkJoyoKanji\t2010", table, re.M)}


def with_ascii(characters: set[str]) -> str:
    return "20-7E,B0," + ",".join(f"{ord(character):X}" for character in sorted(characters))


def dejavu(name: str, file: str, pixels: int) -> Font:
    path = f"{FONTS}/truetype/dejavu/{file}.ttf"
    ranges = f"{EUROPEAN},{GRAVE_CYRILLIC}"
    # The acute on l alone would cost every line of the smallest size a row.
    specs = [f"{path}:range=13A@8"] if pixels == 10 else []
    specs += [f"{path}:range={ranges},2026,FFFD@{pixels}"]
    return Font(f"{name}_{pixels}", specs, ranges, DEJAVU, EUROPEAN_SAMPLE)


def fixed(cell: str, ranges: str) -> Font:
    spec = f"{FONTS}/X11/misc/{cell}.pcf.gz"
    return Font(f"fixed_{cell}", [spec], ranges, FIXED, EUROPEAN_SAMPLE)


def digits(pixels: int) -> Font:
    spec = f"{FONTS}/truetype/noto/NotoSans-Bold.ttf:features=tnum@{pixels}"
    return Font(f"digits_{pixels}", [spec], DIGITS, NOTO, "12:45", ("--bare", "--trim-line"))


def icons(pixels: int) -> Font:
    file = f"{FONTS}/truetype/material-design-icons-iconfont/MaterialIcons-Regular.ttf"
    spec = f"{file}:icons={','.join(ICONS)}:rise={-pixels // 8}@{pixels}"
    line = ("--line-height", str(pixels), "--baseline", str(pixels - pixels // 8))
    sample = "\ue88a\ue8b8\ue63e\ue1a4\ue1a7\ue897\ue7f4\ue002\ue037\ue855\ue5ca"
    return Font(f"icons_{pixels}", [spec], "", MATERIAL, sample, ("--bare", *line))


def all_fonts() -> list[Font]:
    unifont = [f"{FONTS}/opentype/unifont/unifont.otf@16"]
    shinonome = [f"{FONTS}/X11/misc/{name}.pcf.gz" for name in ("shnm6x12a", "shnmk12")]
    baekmuk = [f"{FONTS}/X11/misc/6x12.pcf.gz", f"{FONTS}/X11/75dpi/gulim12.pcf.gz"]
    simplified = coded("gb2312", 0xA1A1, 0xA1FE) | coded("gb2312", 0xA3A1, 0xA3FE)
    simplified |= coded("gb2312", 0xB0A1, 0xD7FE)
    traditional = coded("big5", 0xA140, 0xA1FE) | coded("big5", 0xA440, 0xC67E)
    japanese = coded("euc_jp", 0xA1A1, 0xA5FE) | coded("euc_jp", 0xB0A1, 0xCFFE)
    japanese |= joyo_kanji() & coded("euc_jp", 0xD0A1, 0xF4FE)
    korean = coded("euc_kr", 0xB0A1, 0xC8FE)
    parted = ("--line-height", "13", "--baseline", "11")  # The syllables fill all 12 rows.
    semitic = "20-7E,AB,B0,BB,hebrew,60C,61B,61F-6D5,6F0-6F9,20AA"
    return [
        dejavu("sans", "DejaVuSans", 10),
        dejavu("sans", "DejaVuSans", 12),
        dejavu("sans", "DejaVuSans", 16),
        dejavu("bold", "DejaVuSans-Bold", 12),
        fixed("5x8", EUROPEAN),
        fixed("6x13", f"{EUROPEAN},{GRAVE_CYRILLIC}"),
        *(digits(pixels) for pixels in (24, 32, 48)),
        *(icons(pixels) for pixels in (16, 24)),
        Font("arabic_hebrew_16", unifont, semitic, UNIFONT, "الإعدادات הגדרות"),
        Font("chinese_16", unifont, with_ascii(simplified), UNIFONT, "设置网络 电量 85%"),
        Font("chinese_traditional_16", unifont, with_ascii(traditional), UNIFONT, "設定網路 電量"),
        Font("japanese_12", shinonome, with_ascii(japanese), SHINONOME, "設定 バッテリー残量 85%"),
        Font("korean_12", baekmuk, with_ascii(korean), BAEKMUK, "설정 배터리 85%", parted),
    ]


def pack(command: Path, font: Font, output: Path) -> None:
    arguments = [f"--font={spec}" for spec in font.specs] + [*font.options, "-o", str(output)]
    arguments += ["--range", font.ranges] if font.ranges else []
    subprocess.run([command, "pack", "--strict", *arguments], check=True)


def banner(credit: str) -> str:
    lines = ["Generated by tools/generators/ready_fonts.py through `glyphwire pack`, from:"]
    lines += [*credit.splitlines(), "The terms are in fonts/ready/LICENSES."]
    return "/*\n" + "".join(f" * {line}\n" for line in lines) + " */\n"


def found(pattern: str, text: str) -> str:
    match = re.search(pattern, text, re.S)
    if match is None:
        sys.exit(f"`glyphwire pack` no longer writes C that matches {pattern}")
    return match[1]


def source_of(font: Font, packed: str) -> str:
    """The command's C, with the array private and in decimal, which halves the file."""
    name = f"gw_font_{font.name}"
    data = [int(byte, 16) for byte in re.findall(r"0x\w\w", found(r"\] GW_PROGMEM = \{(.*?)\};", packed))]
    numbers = textwrap.fill(" ".join(f"{byte}," for byte in data), 130).replace(" ", "")
    opener = found(r"#ifdef GLYPHWIRE_PACK_H\n(.*)#endif", packed)
    opener = re.sub(r"gw_status \w+\(gw_pack \*pack\);\n\n", "", opener)
    return (
        f"{banner(font.credit)}#include <glyphwire/fonts.h>\n\n// clang-format off\n"
        f"#if PTRDIFF_MAX >= {len(data)}\n"
        f"static const uint8_t {name}[] GW_PROGMEM = {{\n{numbers}\n}};\n\n"
        f"{opener}#endif\n"
    )


def icons_header(packed_header: str) -> str:
    constants = re.findall(r"#define GW_FONT_ICONS_\d+_(.*)", packed_header)
    return (
        f"{banner(MATERIAL)}#ifndef GLYPHWIRE_ICONS_H\n#define GLYPHWIRE_ICONS_H\n\n"
        "// clang-format off\n"
        + "".join(f"#define GW_ICON_{constant}\n" for constant in constants)
        + "// clang-format on\n\n#endif\n"
    )


def generate(command: Path, scratch: Path) -> dict[Path, str]:
    files = {}
    for font in all_fonts():
        output = scratch / f"gw_font_{font.name}.c"
        pack(command, font, output)
        files[ROOT / f"fonts/ready/{font.name}.c"] = source_of(font, output.read_text())
    header = (scratch / "gw_font_icons_16.h").read_text()
    return files | {ROOT / "include/glyphwire/icons.h": icons_header(header)}


def draw_specimen(command: Path, scratch: Path, picture: Path) -> None:
    cells: list[str | Path] = []
    for font in all_fonts():
        packed, cell = scratch / f"{font.name}.gwf", scratch / f"{font.name}.pgm"
        pack(command, font, packed)
        subprocess.run([command, "show", font.sample, "--font", packed, "-o", cell], check=True)
        cells += ["-label", font.name, cell]
    style = "-background black -extent 128x44 -scale 200% -background gray30 -fill white"
    layout = "-font DejaVu-Sans -pointsize 14 -tile 4x -geometry +4+4 -depth 4 -strip"
    subprocess.run(["montage", *cells, *style.split(), *layout.split(), picture], check=True)


def skip_unless_reference() -> None:
    for package, version in PACKAGES.items():
        query = f"dpkg-query -Wf '${{Version}}' {package}"
        if not subprocess.getoutput(query).startswith(version):
            print(f"The fonts were made with {package} {version}, which is not installed")
            sys.exit(SKIPPED)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", type=Path, help="the glyphwire command")
    parser.add_argument("--check", action="store_true", help="only compare with the files there")
    parser.add_argument("--specimen", type=Path, help="only draw this picture, with imagemagick")
    arguments = parser.parse_args()
    command = arguments.command.resolve()
    if arguments.check:
        skip_unless_reference()
    with tempfile.TemporaryDirectory() as scratch:
        if arguments.specimen:
            draw_specimen(command, Path(scratch), arguments.specimen)
            return
        files = generate(command, Path(scratch))
    for path, text in files.items():
        if not arguments.check:
            path.write_text(text)
        elif path.read_text() != text:
            sys.exit(f"{path} is out of date; run {sys.argv[0]} {command}")


if __name__ == "__main__":
    main()
