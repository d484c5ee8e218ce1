/* Usage: SKETCH PANEL i2c|spi CHIP.bin FRAMES. Writes the pixels of each frame, as bytes. */
#include "tests/arduino/board.h"

#include <stdlib.h>
#include <string.h>

void setup();
void loop();

namespace {

long framesLeft;
uint64_t bytesSent;

void takeFrame() {
    uint64_t bytes = gw_emulator_traffic(board::panel()).bytes;
    if (bytes != bytesSent && framesLeft > 0) {
        board::Picture picture = board::picture();
        framesLeft -= static_cast<long>(fwrite(picture.data(), picture.size(), 1, stdout));
    }
    bytesSent = bytes;
}

} // namespace

int main(int argc, char **argv) {
    if (argc != 5 || !font_chip_load(&board::chip, argv[3])) {
        (void)fputs("give a panel, i2c or spi, a font chip's image and a count\n", stderr);
        return EXIT_FAILURE;
    }
    board::start(argv[1], strcmp(argv[2], "i2c") == 0);
    board::onPause = takeFrame;
    framesLeft = strtol(argv[4], nullptr, 10);
    setup();
    for (long loops = framesLeft; loops > 0 && framesLeft > 0; loops--) {
        loop();
        takeFrame();
    }
    return framesLeft == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
