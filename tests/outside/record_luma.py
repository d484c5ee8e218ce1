"""record_luma.py DRIVER HEIGHT spi|i2c: prints what a luma.oled driver sends for random pictures.

Each line is a letter and bytes in hex. C is commands and D is data on SPI. I is an I2C address,
control byte and payload. P is the picture that should now show, a byte a pixel.
"""

import importlib
import random
import sys
from collections.abc import Iterable
from typing import Any

# By name, since the Python that checks types need not have these packages.
devices = importlib.import_module("luma.oled.device")
serial = importlib.import_module("luma.core.interface.serial")
images = importlib.import_module("PIL.Image")

WIDTH = 128
DC_PIN = 24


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


def change_patch(picture: Any, levels: range, chance: random.Random) -> None:
    left, top = chance.randrange(picture.width), chance.randrange(picture.height)
    for y in range(top, chance.randint(top + 1, picture.height)):
        for x in range(left, chance.randint(left + 1, picture.width)):
            picture.putpixel((x, y), chance.choice(levels))


def main() -> None:
    driver, height, bus = sys.argv[1:]
    wires = Wires()
    port = serial.i2c(wires) if bus == "i2c" else serial.spi(wires, wires, gpio_DC=DC_PIN)
    device = getattr(devices, driver)(port, width=WIDTH, height=int(height))
    device.persist = True  # Or it would blank the panel at exit.
    levels = range(0, 256, 255 if device.mode == "1" else 17)
    chance = random.Random(1)
    picture = images.new("L", device.size)
    for _ in range(10):
        change_patch(picture, levels, chance)
        device.display(picture.convert(device.mode))
        record("P", picture.tobytes())


if __name__ == "__main__":
    main()
