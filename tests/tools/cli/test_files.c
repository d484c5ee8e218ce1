/* Reading whole files, and writing them whole or not at all. */
#include "tests/support/command.h"
#include "tools/cli/input.h"
#include "tools/cli/output.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static void assert_holds(const char *path, const char *expected) {
    char *text = read_file(path, NULL);
    assert_string_equal(text, expected);
    free(text);
}

static void assert_no_drafts(void) {
    assert_string_equal(run_shell("find . -name '.glyphwire*'").out, "");
}

static void a_file_changes_only_at_the_commit(void **state) {
    write_text("a", "old");
    assert_int_equal(chmod("a", 0640), 0);
    output_file file;
    assert_ok(output_open(&file, "a", NULL));
    assert_true(fputs("new", file.stream) >= 0 && fflush(file.stream) == 0);
    assert_holds("a", "old");
    assert_ok(output_commit(&file, 1, NULL));
    assert_holds("a", "new");
    struct stat about;
    assert_int_equal(stat("a", &about), 0);
    assert_int_equal(about.st_mode & 0777, 0640);

    assert_ok(output_open(&file, "never", NULL));
    output_discard(&file, 1);
    assert_false(file_exists("never"));
    assert_no_drafts();
}

static void one_failure_keeps_every_old_file(void **state) {
    static const char large[3 * 4096];
    struct rlimit limit;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &limit), 0);
    (void)signal(SIGXFSZ, SIG_IGN);
    write_text("a", "old a");
    write_text("b", "old b");
    output_file files[3] = {{0}};
    gw_error error;
    assert_ok(output_open(&files[0], "a", NULL));
    assert_ok(output_open(&files[2], "b", NULL));

    (void)setrlimit(RLIMIT_FSIZE, &(struct rlimit){4096, limit.rlim_max});
    (void)fputs("new", files[0].stream);
    (void)fwrite(large, 1, sizeof large, files[2].stream);
    const gw_status status = output_commit(files, 3, &error);
    (void)setrlimit(RLIMIT_FSIZE, &limit);

    assert_status(status, GW_ERR_IO);
    assert_contains(error.message, "cannot write b: File too large");
    assert_holds("a", "old a");
    assert_holds("b", "old b");
    assert_no_drafts();
}

static void a_signal_removes_what_is_unfinished(void **state) {
    write_text("a", "old");
    const pid_t child = fork();
    if (child == 0) {
        output_file files[2];
        if (output_open(&files[0], "a", NULL) == GW_OK &&
            output_open(&files[1], "fresh", NULL) == GW_OK) {
            (void)raise(SIGTERM);
        }
        _exit(0);
    }
    assert_int_equal(wait_for_program(child), 128 + SIGTERM);
    assert_holds("a", "old");
    assert_false(file_exists("fresh"));
    assert_no_drafts();
}

static void links_and_pipes_stay_what_they_are(void **state) {
    struct stat about;
    assert_true(mkdir("folder", 0777) == 0 && symlink("real", "folder/link") == 0);
    assert_ok(output_write("folder/link", "one", 3, NULL));
    assert_ok(output_write("folder/link", "two", 3, NULL));
    assert_holds("folder/real", "two");
    assert_true(lstat("folder/link", &about) == 0 && S_ISLNK(about.st_mode));

    char received[8] = "";
    assert_int_equal(mkfifo("pipe", 0666), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_ok(output_write("pipe", "piped", 5, NULL));
    assert_int_equal(read(reader, received, sizeof received), 5);
    assert_true(lstat("pipe", &about) == 0 && S_ISFIFO(about.st_mode));
    assert_int_equal(close(reader), 0);
}

static void an_open_descriptor_is_appended_to(void **state) {
    write_text("log", "first ");
    const int descriptor = open("log", O_WRONLY | O_APPEND);
    char path[32];
    (void)snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
    assert_ok(output_write(path, "second", 6, NULL));
    assert_holds("log", "first second");
    assert_int_equal(close(descriptor), 0);
}

static void bad_outputs_name_the_cure(void **state) {
    gw_error error;
    assert_status(output_write("absent/a", "", 0, &error), GW_ERR_IO);
    assert_contains(error.message, "create its folder");
    assert_status(output_write(".", "", 0, &error), GW_ERR_IO);
    assert_contains(error.message, "name a file");
    assert_int_equal(symlink("loop", "loop"), 0);
    assert_status(output_write("loop", "", 0, &error), GW_ERR_IO);

    output_file files[2];
    assert_ok(output_open(&files[0], "twice", NULL));
    assert_status(output_open(&files[1], "./twice", &error), GW_ERR_ARGUMENT);
    output_discard(files, 2);
    assert_no_drafts();
}

static void input_is_read_up_to_its_limit(void **state) {
    input_file file;
    gw_error error;
    write_text("five", "12345");
    assert_ok(input_read(&file, "five", 5, NULL));
    assert_string_equal((char *)file.bytes, "12345");
    assert_int_equal(file.size, 5);
    free(file.bytes);
    assert_status(input_read(&file, "five", 4, NULL), GW_ERR_LIMIT);
    assert_status(input_read(&file, "/dev/zero", 1 << 20, &error), GW_ERR_LIMIT);
    assert_contains(error.message, "1 MiB");
    assert_status(input_read(&file, ".", 9999, &error), GW_ERR_IO);
    assert_contains(error.message, "name a file");
    assert_status(input_read(&file, "absent", 5, &error), GW_ERR_IO);
    assert_null(file.bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_changes_only_at_the_commit),
        cmocka_unit_test(one_failure_keeps_every_old_file),
        cmocka_unit_test(a_signal_removes_what_is_unfinished),
        cmocka_unit_test(links_and_pipes_stay_what_they_are),
        cmocka_unit_test(an_open_descriptor_is_appended_to),
        cmocka_unit_test(bad_outputs_name_the_cure),
        cmocka_unit_test(input_is_read_up_to_its_limit),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
