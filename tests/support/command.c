#include "tests/support/command.h"

#include <ftw.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HANG_SECONDS = 300 };

static char scratch[] = BUILD_DIR "/scratch-XXXXXX";
static char *last_out;
static char *last_err;

int scratch_enter(void **state) {
    memset(scratch + sizeof scratch - 7, 'X', 6);
    return mkdtemp(scratch) != NULL ? chdir(scratch) : -1;
}

static int remove_entry(const char *path, const struct stat *about, int kind, struct FTW *place) {
    return remove(path);
}

int scratch_leave(void **state) {
    return chdir(BUILD_DIR) == 0 ? nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS) : -1;
}

static char *read_and_close(FILE *stream, size_t *size) {
    assert_non_null(stream);
    assert_int_equal(fseek(stream, 0, SEEK_END), 0);
    const size_t length = (size_t)ftell(stream);
    rewind(stream);
    char *bytes = calloc(length + 1, 1);
    assert_int_equal(fread(bytes, 1, length, stream), length);
    assert_int_equal(fclose(stream), 0);
    if (size != NULL) {
        *size = length;
    }
    return bytes;
}

pid_t start_program(const char *const *arguments, int in, int out, int err) {
    const pid_t program = fork();
    assert_true(program >= 0);
    if (program == 0) {
        /* A test that runs in the background inherits these as ignored. */
        (void)signal(SIGINT, SIG_DFL);
        (void)signal(SIGHUP, SIG_DFL);
        (void)alarm(HANG_SECONDS);
        if (dup2(in, 0) >= 0 && dup2(out, 1) >= 0 && dup2(err, 2) >= 0) {
            (void)execvp(arguments[0], (char *const *)arguments);
        }
        _exit(127);
    }
    return program;
}

int wait_for_program(pid_t program) {
    int status = 0;
    assert_int_equal(waitpid(program, &status, 0), program);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

command_result run_program(const char *input, const char *const *arguments) {
    FILE *in = tmpfile();
    FILE *out = tmpfile();
    FILE *err = tmpfile();
    assert_true(in != NULL && out != NULL && err != NULL);
    assert_true(fputs(input, in) >= 0);
    rewind(in);
    command_result result = {
        .code = wait_for_program(start_program(arguments, fileno(in), fileno(out), fileno(err)))};
    assert_int_equal(fclose(in), 0);
    free(last_out);
    free(last_err);
    result.out = last_out = read_and_close(out, &result.out_size);
    result.err = last_err = read_and_close(err, NULL);
    if (strstr(result.err, "Sanitizer") != NULL || strstr(result.err, "runtime error") != NULL) {
        (void)fputs(result.err, stderr);
        fail();
    }
    return result;
}

void check_success(command_result result, const char *file, int line) {
    if (result.code != 0) {
        print_error("exit code %d: %s\n", result.code, result.err);
        _fail(file, line);
    }
}

void check_failure(command_result result, int code, const char *words, const char *file, int line) {
    const char *line_end = strchr(result.err, '\n');
    if (result.code != code || line_end == NULL || line_end[1] != '\0') {
        print_error("expected exit code %d and one line, got %d: %s\n", code, result.code,
                    result.err);
        _fail(file, line);
    }
    check_contains(result.err, words, file, line);
}

void check_contains(const char *text, const char *words, const char *file, int line) {
    if (strstr(text, words) == NULL) {
        print_error("\"%s\" is not in: %s\n", words, text);
        _fail(file, line);
    }
}

void write_file(const char *path, const void *bytes, size_t size) {
    FILE *stream = fopen(path, "wb");
    assert_non_null(stream);
    assert_int_equal(fwrite(bytes, 1, size, stream), size);
    assert_int_equal(fclose(stream), 0);
}

void write_text(const char *path, const char *text) {
    write_file(path, text, strlen(text));
}

char *read_file(const char *path, size_t *size) {
    return read_and_close(fopen(path, "rb"), size);
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool files_are_equal(const char *first, const char *second) {
    size_t sizes[2];
    char *bytes[] = {read_file(first, &sizes[0]), read_file(second, &sizes[1])};
    const bool equal = sizes[0] == sizes[1] && memcmp(bytes[0], bytes[1], sizes[0]) == 0;
    free(bytes[0]);
    free(bytes[1]);
    return equal;
}
