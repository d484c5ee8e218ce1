"""record_luma.py DRIVER BUS [NAME=NUMBER]...: prints what a luma driver sends for random pictures.

DRIVER is such as lcd.st7735, or oled.sh1107@3.13 to exit with 77 before that version. BUS is spi or
an I2C address. The rest goes to the driver.

Each line is a letter and bytes in hex. C is commands and D is data on SPI. I is an I2C address,
control byte and payload. P is the picture that should now show: a byte a pixel, or three in colour.
"""

import importlib
import random
import sys
from collections.abc import Iterable, Sequence
from typing import Any

# By name, since the Python that checks types need not have these packages.
serial = importlib.import_module("luma.core.interface.serial")
images = importlib.import_module("PIL.Image")

DC_PIN = 24
COLOR_LEVELS = [level << 2 | level >> 4 for level in range(64)]


def record(letter: str, values: Iterable[int]) -> None:
    print(letter, bytes(values).hex())


class Wires:
    """Stands in for smbus2, spidev and RPi.GPIO."""

    LOW, HIGH, OUT = 0, 1, 0
    is_data = False

    def write_i2c_block_data(self, address: int, control: int, values: list[int]) -> None:
        record("I", [address, control, *values])

    def writebytes(self, values: list[int]) -> None:
        record("D" if self.is_data else "C", values)

    def output(self, pin: int, level: int) -> None:
        if pin == DC_PIN:
            self.is_data = level == self.HIGH

    def ignore(self, *arguments: object) -> None:
        pass

    open = close = setup = cleanup = ignore


def change_patch(picture: Any, levels: Sequence[int], chance: random.Random) -> None:
    size = chance.randint(1, picture.width), chance.randint(1, picture.height)
    place = chance.randint(0, picture.width - size[0]), chance.randint(0, picture.height - size[1])
    samples = chance.choices(levels, k=size[0] * size[1] * len(picture.getbands()))
    picture.paste(images.frombytes(picture.mode, size, bytes(samples)), place)


def version(text: str) -> list[int]:
    return [int(part) for part in text.split(".")]


def main() -> None:
    driver, bus, *settings = sys.argv[1:]
    driver, _, since = driver.partition("@")
    package, name = driver.split(".")
    if version(importlib.import_module(f"luma.{package}").__version__) < version(since or "0"):
        sys.exit(77)
    devices = importlib.import_module(f"luma.{package}.device")
    wires = Wires()
    if bus == "spi":
        port = serial.spi(wires, wires, gpio_DC=DC_PIN)
    else:
        port = serial.i2c(wires, address=int(bus, 16))
    numbers = {key: int(value) for key, value in (each.split("=") for each in settings)}
    device = getattr(devices, name)(port, gpio=wires, **numbers)
    device.persist = True  # Or it would blank the panel at exit.
    in_color = package == "lcd" and device.mode == "RGB"
    levels = COLOR_LEVELS if in_color else range(0, 256, 255 if device.mode == "1" else 17)
    chance = random.Random(1)
    picture = images.new("RGB" if in_color else "L", device.size)
    for _ in range(4):
        change_patch(picture, levels, chance)
        device.display(picture.convert(device.mode))
        record("P", picture.tobytes())


if __name__ == "__main__":
    main()
