"""The figures as the tables of docs/performance.md, beside their peers."""

from boards import ROOT, Figures, parse_figures
from pages import Table

TARGETS = parse_figures((ROOT / "tests/bench/targets.tsv").read_text())

WORKLOADS = "ABCDEF"
# The peers were measured with u8g2 2.37.1 and LVGL 9.5.0: see docs/performance.md.
PEER_INSTRUCTIONS = [
    ["u8g2 by hand", "6,738", "4,472", "530,974", "105,533", "51,966", "no call"],
    ["u8g2", "220,358", "179,855", "530,966", "259,289", "259,998", "222,034"],
    ["LVGL", "113,158", "295,593", "661,358", "230,317", "519,786", "239, nothing set"],
]
PEER_BYTES = [
    ["u8g2 by hand", "26", "528", "1,056", "264", "186", "0"],
    ["u8g2", *["1,056"] * 6],
    ["LVGL", "134", "524", "1,030", "262", "792", "0"],
]
PEER_PROFILES = [
    ["u8g2, full buffer", "3,407", "1,176", "320"],
    ["LVGL, stripped", "71,912", "6,304", "2,936"],
]

# Each with u8g2's figure.
SCREENS = {
    "G": ("G dashboard: four values and a bar change", "171,185"),
    "G.one": ("G, one value changes", ""),
    "H": ("H list that scrolls by 2 rows", "281,775"),
    "I": ("I five new lines", "307,636"),
    "I.tight": ("I in boxes one row too low", "307,636"),
    "J.en": ("J wrapped message: English", "322,939"),
    "J.de": ("J German", "330,009"),
    "J.ru": ("J Russian", "412,174"),
    "J.zh": ("J Chinese", "484,370"),
    "J.ar": ("J Arabic", "cannot"),
    "J.hi": ("J Hindi that the pack never saw", "cannot"),
    "K": ("K typing into wrapped text", "252,273"),
    "L": ("L with no scene: G", "171,185"),
    "L.lines": ("L with no scene: I", "307,636"),
    "L.wrap": ("L with no scene: J", "322,939"),
    "M.chart": ("M chart of 127 lines", "66,451"),
    "M.chart.scene": ("M chart in a scene", "66,451"),
    "M.gauge": ("M gauge", "40,672"),
    "M.gauge.scene": ("M gauge in a scene", "40,672"),
    "M.solid": ("M discs and rounded boxes", "68,989"),
    "M.solid.scene": ("M discs and boxes in a scene", "68,989"),
    "N.180": ("N new lines, turned by 180 degrees", "317,965"),
    "N.90": ("N new lines, turned by 90 degrees", "327,499"),
    "O.xbm": ("O 64x64 XBM", "212,793"),
    "O.double": ("O ten characters at scale 2", "41,814"),
}
COLOR_SCREENS = {
    "color.digit": "Dashboard: one 44-pixel digit changes",
    "color.dashboard": "Dashboard, all redrawn",
    "color.dashboard.dma": "The same with DMA",
    "color.page": "A new page of anti-aliased text",
    "color.page.dma": "The same with DMA",
    "color.page.crisp": "A new page of 1-bit text",
}
IMAGES = {
    "hello": ("The README's example, with its font", "5,052"),
    "G": ("G, less its fonts", "5,257"),
    "J.ar": ("J in Arabic, less its font", "cannot"),
    "J.hi": ("J in any Hindi, less its font", "cannot"),
}
OTHERS = {
    "A.unaligned": "A, 3 rows lower",
    "C.unaligned": "C, 3 rows lower",
    "A.turned": "A, turned by 90 degrees (half of it shows)",
    "C.turned": "C, turned likewise",
    "A.noto": "A in Noto Sans CJK at 14 pixels, kerned",
    "E.noto": "E likewise",
    "A.grey": "A anti-aliased on the SSD1327",
    "D.grey": "D likewise",
    "C.20000": "C in a font of 20,000 glyphs",
    "E.console": "E through the console",
    "latin": "45 new characters of Noto Sans, wrapped: English",
    "arabic": "The same in Arabic",
    "hindi": "The same in shaped Hindi",
    "nodes.10": "One change among 10 nodes",
    "nodes.100": "Among 100",
    "nodes.1000": "Among 1,000",
}
CACHES = {
    "cache4": "4 glyphs, cold",
    "cache32": "32, cold",
    "cache2048": "2,048, cold",
    "warm": "2,048, warm",
}
LAYOUTS = {
    "latin": "Latin words, wrapped",
    "arabic": "Arabic words, wrapped",
    "marks": "One letter, then marks",
    "brackets": "Nested brackets",
    "unmatched_brackets": "Brackets that never match",
    "isolates": "Isolates side by side",
    "nested_isolates": "Nested isolates",
    "open_isolates": "Isolates that are never closed",
}
PROFILES = {
    "draw": "Draw into a frame and present it",
    "scene": "Scene, without Unicode, with `GW_DISPLAY_MEMORY_LEAN`",
    "scene_no_shadow": "The same with no shadow",
    "unicode": "Scene with `gw_pack_open()`, and so every script",
}


def number(value: float) -> str:
    return f"{value:,.2f}".rstrip("0").rstrip(".")


def missed_targets(figures: Figures) -> list[str]:
    return [name for name, target in TARGETS.items() if figures[name] > target]


def cell(figures: Figures, name: str) -> str:
    return number(figures[name])


def workload_tables(figures: Figures) -> list[Table]:
    def row(title: str, field: str) -> list[str]:
        return [title, *(cell(figures, f"{name}.{field}") for name in WORKLOADS)]

    def times(title: str, field: str, bytes_a_ms: float) -> list[str]:
        return [title, *(f"{figures[f'{name}.{field}'] / bytes_a_ms:.2f}" for name in WORKLOADS)]

    instructions = [
        ["Cortex-M3 instructions", *WORKLOADS],
        row("Glyphwire", "instructions"),
        *PEER_INSTRUCTIONS,
        row("Glyphwire as Cortex-M0+ code", "instructions.m0"),
    ]
    # A byte is 8 clocks on SPI, and 9 on I2C.
    sent = [
        ["Bytes", *WORKLOADS],
        row("Glyphwire, 4-wire SPI", "spi"),
        *PEER_BYTES,
        row("Glyphwire, I2C with address and control bytes", "i2c"),
        times("Milliseconds at 10 MHz SPI", "spi", 10_000 / 8),
        times("Milliseconds at 400 kHz I2C", "i2c", 400 / 9),
    ]
    return [instructions, sent]


def all_tables(figures: Figures) -> list[Table]:
    def cells(prefix: str, *fields: str) -> list[str]:
        return [cell(figures, f"{prefix}.{field}") for field in fields]

    def layout(name: str) -> list[str]:
        one, ten = (figures[f"layout.{name}.{size}"] for size in ("one_screen", "ten_screens"))
        return [number(one), number(ten), f"{ten / one:.1f}"]

    screens = [["Screen", "u8g2", "M3", "M0+", "SPI bytes", "Stack", "RAM"]] + [
        [*titles, *cells(name, "instructions", "instructions.m0", "spi", "stack", "ram")]
        for name, titles in SCREENS.items()
    ]
    colors = [["In colour", "M3", "M0+", "SPI bytes", "Stack", "M3 a pixel of the screen"]] + [
        [
            title,
            *cells(name, "instructions", "instructions.m0", "spi", "stack"),
            f"{figures[f'{name}.instructions'] / 240**2:.1f}",
        ]
        for name, title in COLOR_SCREENS.items()
    ]
    others = [["A frame of", "M3", "M0+", "Stack", "SPI bytes"]] + [
        [title, *cells(name, "instructions", "instructions.m0", "stack", "spi")]
        for name, title in OTHERS.items()
    ]
    reading = ("instructions", "read_bytes", "hit_percent")
    columns = ("Bytes read", "Hits, %")
    caches = [["Cache", "Pack in flash: M3", *columns, "Font chip: M3", *columns]] + [
        [title, *cells(f"C.flash.{name}", *reading), *cells(f"C.chip.{name}", *reading)]
        for name, title in CACHES.items()
    ]
    layouts = [["Text", "One screen", "Ten screens", "Ratio"]] + [
        [title, *layout(name)] for name, title in LAYOUTS.items()
    ]
    images = [["Whole image", "u8g2", "Glyphwire"]] + [
        [*titles, *cells(name, "flash")] for name, titles in IMAGES.items()
    ]
    example = [
        ["Its other costs", "RAM", "Stack"],
        ["The README's example", *cells("hello", "ram", "stack")],
    ]
    profiles = [["Profile", "Flash", "RAM", "Stack"]] + [
        [title, *(cell(figures, f"{kind}.{name}") for kind in ("flash", "ram", "stack"))]
        for name, title in PROFILES.items()
    ]
    rest = [screens, colors, others, caches, layouts, images, example, profiles + PEER_PROFILES]
    return workload_tables(figures) + rest
