/* glyphwire proof */
#include "tools/cli/font_options.h"
#include "tools/cli/messages/language.h"
#include "tools/cli/output.h"
#include "tools/cli/pack/build.h"
#include "tools/cli/pack/fit.h"
#include "tools/cli/pack/open_pack.h"
#include "tools/cli/proof/sheet.h"
#include "tools/cli/show/panels.h"

#include <stdlib.h>
#include <string.h>

typedef struct proof_settings {
    font_options fonts;
    cli_list files, texts;
    cli_number depth;
    const char *panel, *fit, *encoding, *language, *output;
    bool keys, keep_words;
} proof_settings;

static gw_status choose_box(gw_rect *box, const proof_settings *settings, gw_error *error) {
    const gw_panel *panel = NULL;
    gw_status status = panel_by_name(&panel, settings->panel, error);
    if (status != GW_OK) {
        return status;
    }
    *box = (gw_rect){.width = panel->width, .height = panel->height};
    return settings->fit != NULL ? fit_parse(box, settings->fit, error) : GW_OK;
}

static gw_status read_messages(message_list *messages, const proof_settings *settings,
                               gw_error *error) {
    const cli_list *files = &settings->files;
    size_t count = files->count + settings->texts.count;
    if (count == 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "name the translations, as in proof po/*.po");
    }
    message_options options = {.encoding = settings->encoding, .language = settings->language};
    gw_status status = GW_OK;
    for (size_t i = 0; i < count && status == GW_OK; i++) {
        const char *path =
            i < files->count ? files->items[i] : settings->texts.items[i - files->count];
        status = messages_read(messages, path, &options, error);
    }
    return status;
}

/* The pictures come from a pack, made as `pack` would make it, and so are the device's. */
static gw_status draw_sheet(FILE *out, const proof_settings *settings, gw_rect box,
                            const message_list *messages, gw_error *error) {
    language_tag language;
    pack_request request = {.fonts = font_options_request(&settings->fonts),
                            .messages = messages->items,
                            .message_count = messages->count};
    request.fonts.bits = (uint8_t)(1U << settings->depth.value);
    if (settings->language != NULL &&
        language_parse(&language, settings->language, strlen(settings->language))) {
        request.fonts.language = language.text;
    }
    pack_result result;
    gw_status status = pack_build(&result, &request, error);
    if (status == GW_OK) {
        open_pack *opened = open_pack_of(&result.pack);
        status = proof_write(out, &opened->pack.font, box, settings->keep_words, messages, error);
        free(opened);
    }
    buffer_free(&result.pack);
    buffer_free(&result.constants);
    return status;
}

static gw_status run(const void *given, gw_error *error) {
    const proof_settings *settings = given;
    gw_rect box;
    message_list messages = {.with_keys = settings->keys};
    output_file file = {0};
    gw_status status = choose_box(&box, settings, error);
    status = status == GW_OK ? read_messages(&messages, settings, error) : status;
    status = status == GW_OK ? output_open(&file, settings->output, error) : status;
    status = status == GW_OK ? draw_sheet(file.stream, settings, box, &messages, error) : status;
    messages_free(&messages);
    return output_finish(&file, 1, status, error);
}

static const cli_option options[] = {
    {OPTION(NULL, "FILE", LIST, proof_settings, files),
     "Translations, or any other text that 'glyphwire pack' reads. TAG=FILE gives it a language."},
    {OPTION("--text", "FILE", LIST, proof_settings, texts), "The same, as 'pack' spells it."},
    FONT_OPTIONS(proof_settings),
    {OPTION("--bpp", "1|2|4", CHOICE, proof_settings, depth), "Bits a pixel. The default is 1."},
    {OPTION("--panel", "NAME", STRING, proof_settings, panel),
     "The panel whose whole screen is the box. The default is ssd1309-128x64."},
    {OPTION("--fit", "WIDTH[xHEIGHT]", STRING, proof_settings, fit),
     "The box in its place: one line of that width, or that size."},
    {OPTION("--keep-words", NULL, FLAG, proof_settings, keep_words), FIT_KEEP_WORDS_HELP},
    {OPTION("--keys", NULL, FLAG, proof_settings, keys),
     "Shows the keys of JSON, YAML and the like too, for when they are the English text."},
    {OPTION("--encoding", "NAME", STRING, proof_settings, encoding),
     "The encoding of files that are not Unicode and do not declare theirs."},
    {OPTION("--lang", "TAG", STRING, proof_settings, language),
     "The language of files that do not give theirs."},
    {OPTION("--output", "FILE", STRING, proof_settings, output), "The HTML page.",
     .required = true},
    {0},
};

const cli_command proof_command = {
    .name = "proof",
    .summary = "Show translators every message as the panel will",
    .synopsis = "FILE... [--font SPEC]... [OPTION]... -o FILE.html",
    .description = "Writes one page that needs no other file. It has each message as text beside "
                   "its picture, with those that overflow or lack a glyph first.",
    .examples = "glyphwire proof po/*.po --font ui.gwf --fit 128x32 -o proof.html",
    .options = options,
    .settings_size = sizeof(proof_settings),
    .run = run,
};
