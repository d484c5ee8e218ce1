"""check.py VERSION SOURCE...: checks that each SDK's package builds just the core's SOURCEs and its
own ports, with the SDK's flags and with every header in reach."""

import json
import runpy
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from types import SimpleNamespace

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
VERSION = sys.argv[1]
CORE = {Path(source).resolve() for source in sys.argv[2:]}


def core_and(*ports: str) -> set[Path]:
    return CORE.union(*((ROOT / "backends" / port).glob("*.c") for port in ports))


def platformio_sources(settings: dict[str, list[str]], libraries: list[str]) -> set[Path]:
    script = json.loads((ROOT / "library.json").read_text())["build"]["extraScript"]
    env = SimpleNamespace(
        get=settings.get,
        Replace=settings.update,
        Append=settings.update,
        GetProjectOption=lambda name, default: libraries if name == "lib_deps" else default,
    )
    builder = SimpleNamespace(path=str(ROOT))
    given = {"Import": lambda *names: None, "env": env, "pio_lib_builder": builder}
    runpy.run_path(str(ROOT / script), given)
    return {file for entry in settings["SRC_FILTER"] for file in ROOT.glob(entry[2:-1])}


class Packages(unittest.TestCase):
    def cmake_sources(self, sdk: str, *options: str) -> set[Path]:
        with tempfile.TemporaryDirectory() as folder:
            options += (f"-DROOT={ROOT}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
            subprocess.check_output(["cmake", "-S", HERE / sdk, "-B", folder, *options])
            listing = Path(folder) / "compile_commands.json"
            entries = json.loads(listing.read_text()) if listing.exists() else []
            commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
            for command in commands.values():
                self.assertIn("-DSDK_FLAGS", command)
            if commands:
                label = shlex.split(commands[ROOT / "render/scene/label.c"])
                subprocess.run([*label, "-fsyntax-only"], cwd=folder, check=True)
            return set(commands)

    def test_versions(self) -> None:
        self.assertEqual(json.loads((ROOT / "library.json").read_text())["version"], VERSION)
        self.assertIn(f'version: "{VERSION}"\n', (ROOT / "idf_component.yml").read_text())

    def test_esp_idf(self) -> None:
        script = HERE / "esp_idf/CMakeLists.txt"
        subprocess.run(["cmake", f"-DROOT={ROOT}", "-P", script], check=True)
        self.assertEqual(self.cmake_sources("esp_idf"), core_and("esp_idf", "lvgl"))

    def test_zephyr(self) -> None:
        self.assertEqual(self.cmake_sources("zephyr"), set())
        options = ["-DCONFIG_GLYPHWIRE=y"]
        self.assertEqual(self.cmake_sources("zephyr", *options), CORE)
        options += ["-DCONFIG_DISPLAY=y", "-DCONFIG_LVGL=y"]
        self.assertEqual(self.cmake_sources("zephyr", *options), core_and("zephyr", "lvgl"))

    def test_platformio_with_arduino(self) -> None:
        settings = {"PIOFRAMEWORK": ["arduino", "espidf"]}
        self.assertEqual(platformio_sources(settings, []), CORE)
        headers = [file.name for folder in settings["CPPPATH"] for file in Path(folder).iterdir()]
        self.assertEqual(headers, ["Glyphwire.h"])

    def test_platformio(self) -> None:
        self.assertEqual(platformio_sources({}, []), CORE)
        self.assertEqual(
            platformio_sources({"PIOFRAMEWORK": ["espidf"]}, ["lvgl/lvgl@^9.3"]),
            core_and("esp_idf", "lvgl"),
        )
        self.assertEqual(
            platformio_sources({"CPPDEFINES": ["GW_STM32_HAL"]}, ["olikraus/U8g2"]),
            core_and("stm32", "u8g2"),
        )


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
