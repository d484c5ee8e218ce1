/* Whatever stops a subcommand, all the files that it would replace stay whole. */
#include "tests/backends/kernel.h"
#include "tests/support/command.h"

#include "tools/cli/command.h"

#include <errno.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#define PACK SOURCE_DIR "/tests/promises/pack-v1-plain.gwf"

typedef struct writer {
    const char *files[2];
    char *arguments[16];
} writer;

static const writer writers[] = {
    {{"o.png", "o.txt"}, {"show", "1", "--font", (PACK), "--trace", "o.txt", "-o", "o.png"}},
    {{"o.gwf"}, {"pack", "--font", (PACK), "--range", "digits", "-o", "o.gwf"}},
    {{"o.c", "o.h"}, {"pack", "--font", (PACK), "--range", "digits", "-o", "o.c"}},
    {{"o.fnt", "o.png"}, {"pack", "--font", (PACK), "--range", "digits", "-o", "o.fnt"}},
    {{"o.gws"}, {"strings", "de.po", "-o", "o.gws"}},
    {{"o.c", "o.h"}, {"strings", "de.po", "-o", "o.c"}},
    {{"o.png"}, {"inspect", (PACK), "-o", "o.png"}},
    {{"o.c", "o.h"}, {"image", "a.xbm", "-o", "o.c"}},
    {{"o.pbm"}, {"image", "a.xbm", "-o", "o.pbm"}},
    {{"o.map"}, {"rom", "map", "--chip", "hzk16", "-o", "o.map"}},
    {{"o.c"}, {"rom", "map", "--chip", "hzk16", "-o", "o.c"}},
    {{"o.bin"},
     {"rom", "dump", "--chip", "hzk16", "--device", FLASH_NODE, "--size", "5000", "-o", "o.bin"}},
    {{"o.bin", "o.bin.map"},
     {"rom", "build", "--chip", "digits.map", "--font", (PACK), "-o", "o.bin"}},
    {{"o.map", "o.map.png"}, {"rom", "scan", "o.bin", "--chip", "digits.map", "-o", "o.map"}},
};

typedef enum trouble { NONE, SIZE_LIMIT, FULL_DISK, INTERRUPT } trouble;

static trouble planned;
static size_t files_to_come;

/* In place of libc's. The last call is the last moment before the drafts are renamed. */
int fsync(int descriptor) { // NOLINT(readability-inconsistent-declaration-parameter-name)
    (void)descriptor;
    if (--files_to_come == 0 && planned == INTERRUPT) {
        (void)raise(SIGINT);
    }
    errno = ENOSPC;
    return files_to_come == 0 && planned == FULL_DISK ? -1 : 0;
}

/* In a copy of this process, where the stand-ins are. Its messages are dropped. */
static int run_with(const writer *job, trouble kind) {
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child != 0) {
        return wait_for_program(child);
    }
    char *arguments[COUNT(job->arguments) + 1] = {"glyphwire"};
    int count = 1;
    for (; job->arguments[count - 1] != NULL; count++) {
        arguments[count] = job->arguments[count - 1];
    }
    planned = kind;
    files_to_come = job->files[1] != NULL ? 2 : 1;
    (void)signal(SIGINT, SIG_DFL);
    if (freopen("/dev/null", "w", stdout) == NULL || freopen("/dev/null", "w", stderr) == NULL ||
        (kind == SIZE_LIMIT && setrlimit(RLIMIT_FSIZE, &(struct rlimit){5, 5}) != 0)) {
        _exit(3);
    }
    _exit(cli_main(count, arguments));
}

static void every_writer_keeps_its_old_files(void **state) {
    static const int codes[] = {[SIZE_LIMIT] = 1, [FULL_DISK] = 1, [INTERRUPT] = 128 + SIGINT};
    write_text("de.po", "msgid \"a\" msgstr \"b\"");
    write_text("a.xbm", "#define a_width 1\n#define a_height 1\nchar a_bits[] = {1};");
    write_text("digits.map", "glyphwire-map 1\ntable digits\nbase 0\ncell 8x8 rows\nadvance 8\n"
                             "baseline 8\ncharset unicode\nrange 30-39 0\n");
    for (const writer *job = writers; job < writers + COUNT(writers); job++) {
        const size_t count = job->files[1] != NULL ? 2 : 1;
        for (size_t i = 0; i < count; i++) {
            write_text(job->files[i], "old");
        }
        for (int kind = INTERRUPT; kind >= NONE; kind--) {
            assert_int_equal(run_with(job, (trouble)kind), codes[kind]);
            for (size_t i = 0; i < count; i++) {
                char *bytes = read_file(job->files[i], NULL);
                assert_int_equal(strcmp(bytes, "old") == 0, kind != NONE);
                free(bytes);
            }
            assert_string_equal(run_shell("ls -A | grep glyphwire").out, "");
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_writer_keeps_its_old_files)};
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
