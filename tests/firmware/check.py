#!/usr/bin/env python3
"""check.py BUILD: proves that the core is fit for microcontrollers.

It builds the core without warnings for Cortex-M0+, Cortex-M3 and AVR, checks what it needs and
holds, compiles the headers as C++, and compares the pictures of the boards, and of a big-endian
PowerPC, with the host's. It also holds every call to its stack.
"""

import re
import sys
from pathlib import Path

import stack
from boards import AVR, BIG_ENDIAN, HOST, M0, M0_PLAIN, M3, ROOT, Figures, Workshop, call

# mem*, and the compiler's helpers for integers and switch tables. None is for floating point.
ALLOWED = re.compile(
    r"mem(cpy|move|set|cmp|chr)|__gnu_thumb1_case_\w+"
    r"|__aeabi_(u?idiv|u?idivmod|u?ldivmod|lmul|llsl|llsr|lasr|u?lcmp)|__(clz|ctz|popcount)si2"
)


def symbol_faults(library: Path) -> list[str]:
    rows = [
        line.split() for line in call("arm-none-eabi-nm", "--format=posix", library).splitlines()
    ]
    symbols = [(row[0], row[1]) for row in rows if len(row) > 1]
    defined = {name for name, kind in symbols if kind != "U"}
    faults = []
    for name, kind in symbols:
        if kind == "U" and name not in defined and not ALLOWED.fullmatch(name):
            faults.append(f"the core needs {name}")
        elif kind in "bBdDC":
            faults.append(f"the core has writable data: {name}")
        elif kind in "TR" and not name.startswith("gw_"):
            faults.append(f"the core exports {name}")
    return faults


def picture_faults(board: str, found: Figures, expected: Figures) -> list[str]:
    names = [name for name in found if name.endswith((".crc", ".spi", ".i2c"))]
    required = [f"{name}.crc" for name in (*"ABCDEF", "arabic", "hindi", "C.chip.cache32")]
    print(f"{board}: {sum(name.endswith('.crc') for name in names)} runs compared with the host")
    return [f"{board} did not report {name}" for name in required if name not in found] + [
        f"{board}: {name} is {found[name]}, and {expected[name]} on the host"
        for name in names
        if found[name] != expected[name]
    ]


def compile_headers_as_cplusplus() -> None:
    include = ROOT / "include"
    for header in sorted((include / "glyphwire").glob("*.h")) + sorted(
        (include / "glyphwire/hosted").glob("*.h")
    ):
        flags = "-std=c++11 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -x c++".split()
        call("g++", *flags, f"-I{include}", header)


def main() -> None:
    shop = Workshop(Path(sys.argv[1]))
    shop.make_fonts()
    compile_headers_as_cplusplus()
    shop.build(AVR)
    folders = {target: shop.build(target) for target in (M3, M0, M0_PLAIN)}
    faults = []
    for folder in folders.values():
        faults += symbol_faults(folder / "glyphwire/libglyphwire_core.a")
    on_host = shop.run(shop.build(HOST) / "bench", None)
    for name, program, board in (
        ("Cortex-M3 on mps2-an385", folders[M3] / "bench", "mps2-an385"),
        ("Cortex-M0+ code on mps2-an385", folders[M0] / "bench", "mps2-an385"),
        ("Cortex-M0 on microbit", folders[M0] / "bench_microbit", "microbit"),
        ("Big-endian PowerPC", shop.build(BIG_ENDIAN) / "bench", "ppc"),
    ):
        faults += picture_faults(name, shop.run(program, board), on_host)
    faults += stack.stack_faults(stack.measure(shop))
    if faults:
        sys.exit("\n".join(sorted(set(faults))))
    print("The core is freestanding and keeps to its stack. The boards draw what the host does.")


if __name__ == "__main__":
    main()
