"""Run by PlatformIO, through library.json: chooses the sources that the project needs.

The core's are read from the CMake files, so that they are listed only once.
"""

import re
from pathlib import Path
from typing import Any

CORE_LIST = re.compile(r"target_sources\(glyphwire_core\s+PRIVATE\s([^)]*)\)")


def core_sources(folder: Path) -> list[Path]:
    return [
        listing.parent / name
        for part in ("glyphcache", "fonts", "backends", "render")
        for listing in sorted((folder / part).rglob("CMakeLists.txt"))
        for names in CORE_LIST.findall(re.sub("#.*", "", listing.read_text("utf-8")))
        for name in names.split()
    ]


def ports(env: Any) -> list[str]:
    """The folders of backends/ whose SDK or toolkit the project has."""
    frameworks = env.get("PIOFRAMEWORK", [])
    libraries = " ".join(env.GetProjectOption("lib_deps", [])).lower()
    wanted = {
        "esp_idf": frameworks == ["espidf"],  # The one beneath Arduino may be too old.
        "zephyr": "zephyr" in frameworks,
        "stm32": "GW_STM32_HAL" in str(env.get("CPPDEFINES", "")),
        "lvgl": "lvgl" in libraries,
        "u8g2": "u8g2" in libraries,
    }
    return [port for port, is_wanted in wanted.items() if is_wanted]


def configure(env: Any, root: Path) -> None:
    sources = [source.relative_to(root).as_posix() for source in core_sources(root)]
    sources += [f"backends/{port}/*.c" for port in ports(env)]
    env.Replace(SRC_FILTER=[f"+<{source}>" for source in sources])
    if "arduino" in env.get("PIOFRAMEWORK", []):
        env.Append(CPPPATH=[str(root / "backends/arduino/platformio")])


# SCons hands a script its arguments as globals.
globals()["Import"]("env", "pio_lib_builder")
configure(globals()["env"], Path(globals()["pio_lib_builder"].path))
