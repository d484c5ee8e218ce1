/* A wrapped message that is replaced (J), typed into (K) or drawn (L). */
#include "tests/bench/screens/stage.h"

#include <string.h>

/* Arrays rather than pointers, so that an image of one language links no other. */
static const char in_english[3][117] = {
    "The water filter needs to be replaced soon. Open the side cover, turn the cartridge left and "
    "pull it out with care.",
    "A new update is ready to install. Keep the unit on its charger and do not switch it off until "
    "the light turns green.",
    "Your parcel was left at the front desk at 14:05 today. Please bring a photo card and this "
    "code when you collect it."};
static const char in_german[3][118] = {"Der Wasserfilter muss bald ersetzt werden. Öffnen Sie die "
                                       "Tür, drehen Sie ihn nach links und ziehen Sie ihn heraus.",
                                       "Ein Update ist verfügbar. Lassen Sie das Gerät am Netz und "
                                       "schalten Sie es nicht aus, bis das Licht grün leuchtet.",
                                       "Ihr Paket liegt seit 14:05 Uhr für Sie am Empfang. Bitte "
                                       "bringen Sie Ihren Ausweis und diesen Code mit. Grüße!"};
static const char in_russian[3][213] = {
    "Фильтр для воды скоро нужно заменить. Откройте боковую крышку, поверните картридж влево и "
    "осторожно выньте его.",
    "Новое обновление готово к установке. Оставьте прибор на зарядке и не выключайте его, пока не "
    "загорится зелёный свет.",
    "Ваша посылка оставлена на стойке сегодня в 14:05. Пожалуйста, возьмите с собой паспорт и этот "
    "код при получении."};
static const char in_chinese[3][88] = {
    "滤芯即将到期，请打开侧面的盖板，向左旋转滤芯并小心地取出。",
    "新的更新已经准备就绪，请保持充电，在绿灯亮起之前不要关机。",
    "您的包裹今天下午已送到前台，领取时请携带身份证件和取件码。"};
static const char in_arabic[3][214] = {
    "يجب استبدال مرشح الماء قريبا. افتح الغطاء الجانبي ثم أدر الخرطوشة إلى اليسار واسحبها إلى "
    "الخارج بحذر وضع واحدة جديدة.",
    "التحديث الجديد جاهز للتثبيت. اترك الجهاز على الشاحن ولا تقم بإيقاف تشغيله حتى يتحول الضوء إلى "
    "اللون الأخضر تماما.",
    "تم ترك طردك في مكتب الاستقبال اليوم عند الساعة 14:05. يرجى إحضار بطاقة الهوية وهذا الرمز معك "
    "عند الاستلام من المكتب."};

static const char *message;
static TEXT(130) note;

static void say_english(int frame) {
    message = in_english[frame % 3];
}

static void say_german(int frame) {
    message = in_german[frame % 3];
}

static void say_russian(int frame) {
    message = in_russian[frame % 3];
}

static void say_chinese(int frame) {
    message = in_chinese[frame % 3];
}

static void say_arabic(int frame) {
    message = in_arabic[frame % 3];
}

/* From 70 characters to 130. */
static void type_on(int frame) {
    static const char all[] =
        "Hi Jill, I will be a little late for the site visit, as the first train is still stuck at "
        "Millfield. Tell Phil to start it all at ten.";
    static char typed[sizeof all];
    memcpy(typed, all, sizeof all);
    typed[70 + frame] = '\0';
    message = typed;
}

static size_t place_note(int16_t y, int16_t height) {
    size_t ram = power_on();
    PLACE(note, pack, "", 0, y, 128, height);
    return ram + sizeof note;
}

static size_t start_latin(void) {
    font_small_open(&pack);
    return place_note(2, 60);
}

static size_t start_cyrillic(void) {
    font_cyrillic_open(&pack);
    return place_note(2, 60);
}

static size_t start_wide(void) {
    font_wide_open(&pack);
    return place_note(0, 64);
}

static unsigned show_note(void) {
    unsigned status = gw_label_set(&note.label, message);
    return status | flush();
}

const screen english = {"J.en", 1322199881U, start_latin, say_english, show_note};
const screen german = {"J.de", 3737799144U, start_latin, say_german, show_note};
const screen russian = {"J.ru", 3514289432U, start_cyrillic, say_russian, show_note};
const screen chinese = {"J.zh", 644064203U, start_wide, say_chinese, show_note};
const screen arabic = {"J.ar", 2348964346U, start_wide, say_arabic, show_note};
const screen typing = {"K", 1102941096U, start_latin, type_on, show_note};

static size_t start_drawn(void) {
    font_small_open(&pack);
    return power_on_with_frame();
}

static unsigned show_drawn(void) {
    wipe();
    unsigned status = DRAW(pack, NULL, message, 0, 2, 128, 60);
    return status | present();
}

const screen drawn_message = {"L.wrap", 1322199881U, start_drawn, say_english, show_drawn};
