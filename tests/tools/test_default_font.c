/* The font that the command falls back on where Unifont is not installed. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#include "tools/cli/font_spec.h"

#include <glyphwire/pack.h>

#include <fcntl.h>

/* In place of libc's, to hide the .hex. */
int access(const char *name, int type) {
    return strstr(name, "unifont") != NULL ? -1 : faccessat(AT_FDCWD, name, type, 0);
}

static void without_unifont_it_is_the_built_in_font(void **state) {
    write_text("fonts.conf", "<fontconfig></fontconfig>");
    char *path = realpath("fonts.conf", NULL);
    assert_int_equal(setenv("FONTCONFIG_FILE", path, 1), 0);
    free(path);

    gw_pack builtin;
    gw_pack_open_builtin(&builtin);
    font_set *set;
    assert_ok(font_set_open(&set, &(font_request){0}, NULL));
    gw_font *font = font_set_font(set);
    assert_int_equal(font->line_height, builtin.font.line_height);
    assert_int_equal(ink_sum(font, glyph_of(font, 'g')),
                     ink_sum(&builtin.font, glyph_of(&builtin.font, 'g')));
    font_set_close(set);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(without_unifont_it_is_the_built_in_font)};
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
