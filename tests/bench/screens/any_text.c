/* A wrapped message in Hindi (J), from a pack that has seen none of its words. */
#include "tests/bench/screens/stage.h"

/* Each fills the three lines that the screen has room for. */
static const char messages[3][192] = {"पानी का फ़िल्टर जल्द बदलें। ढक्कन खोलकर कार्ट्रिज निकालें।",
                                      "नया अपडेट तैयार है। हरी बत्ती जलने तक इसे चार्जर पर ही रखें।",
                                      "श्रीलंका से आपका पार्सल आया है। कृपया पहचान पत्र साथ लाएँ।"};

static const char *message;
static TEXT(130) note;

static size_t start(void) {
    font_hindi_open(&pack);
    size_t ram = power_on();
    PLACE(note, pack, "", 0, 0, 128, 64);
    return ram + sizeof note;
}

static void say(int frame) {
    message = messages[frame % 3];
}

static unsigned show(void) {
    unsigned status = gw_label_set(&note.label, message);
    return status | note.label.notes | flush();
}

const screen hindi = {"J.hi", 972967019U, start, say, show};
