#include "tools/cli/output.h"

#include "tools/cli/command.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LINKS_MAX = 40 };

/* An unfinished file, in a list that the signal handler walks. */
typedef struct draft {
    struct draft *next;
    const char *target;
    char path[PATH_MAX + 32];
} draft;

static draft *volatile drafts;
static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU};

static void remove_drafts_and_die(int number) {
    for (const draft *each = drafts; each != NULL; each = each->next) {
        (void)unlink(each->path);
    }
    (void)raise(number);
}

/* Holds fatal signals back, and catches those that nobody else handles. Returns the old mask. */
static sigset_t hold_signals(void) {
    sigset_t held;
    sigset_t before;
    (void)sigemptyset(&held);
    for (size_t i = 0; i < sizeof fatal_signals / sizeof *fatal_signals; i++) {
        struct sigaction action;
        if (sigaction(fatal_signals[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            action.sa_handler = remove_drafts_and_die;
            action.sa_flags = (int)SA_RESETHAND;
            (void)sigaction(fatal_signals[i], &action, NULL);
        }
        (void)sigaddset(&held, fatal_signals[i]);
    }
    (void)sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

static void release_signals(const sigset_t *before) {
    (void)sigprocmask(SIG_SETMASK, before, NULL);
}

static const char *cure_for(int cause) {
    switch (cause) {
    case ENOENT:
    case ENOTDIR:
        return "create its folder first";
    case EISDIR:
        return "name a file in that folder";
    case ENOSPC:
    case EDQUOT:
        return "free some space or write elsewhere";
    case EFBIG:
        return "raise the limit on file size (ulimit -f)";
    case EACCES:
    case EPERM:
        return "change its permissions or its folder's, or write elsewhere";
    default:
        return "write elsewhere";
    }
}

static gw_status refuse(const char *name, int cause, gw_error *error) {
    return GW_FAIL(error, GW_ERR_IO, "cannot write %.300s: %s; %s", name, strerror(cause),
                   cure_for(cause));
}

/* Makes the folder of `path` absolute and free of links. The file need not exist. */
static bool resolve_folder(char path[PATH_MAX]) {
    char *slash = strrchr(path, '/');
    char name[PATH_MAX];
    char folder[PATH_MAX];
    (void)snprintf(name, sizeof name, "%s", slash != NULL ? slash + 1 : path);
    if (slash != NULL) {
        slash[1] = '\0';
    }
    if (realpath(slash != NULL ? path : ".", folder) == NULL) {
        return false;
    }
    errno = ENAMETOOLONG;
    return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
}

/* Such a path names a descriptor that is already open, whatever kind of file is behind it. */
static bool is_descriptor(const char *path) {
    return strncmp(path, "/proc/", 6) == 0 || strncmp(path, "/dev/fd/", 8) == 0;
}

/* Follows links, so that the file is replaced and the links stay. Sets errno on failure. */
static bool find_target(const char *path, char target[PATH_MAX]) {
    errno = ENAMETOOLONG;
    if (snprintf(target, PATH_MAX, "%s", path) >= PATH_MAX) {
        return false;
    }
    for (int links = 0; links < LINKS_MAX; links++) {
        char link[PATH_MAX];
        if (!resolve_folder(target)) {
            return false;
        }
        const ssize_t length = is_descriptor(target) ? -1 : readlink(target, link, sizeof link);
        if (length <= 0) {
            return true;
        }
        char *start = link[0] == '/' ? target : strrchr(target, '/') + 1;
        const int room = PATH_MAX - (int)(start - target);
        errno = ENAMETOOLONG;
        if (snprintf(start, (size_t)room, "%.*s", (int)length, link) >= room) {
            return false;
        }
    }
    errno = ELOOP;
    return false;
}

static bool is_behind(FILE *stream, const struct stat *file) {
    struct stat open;
    return fstat(fileno(stream), &open) == 0 && open.st_dev == file->st_dev &&
           open.st_ino == file->st_ino;
}

static FILE *open_directly(const char *path, const struct stat *file) {
    if (is_behind(stdout, file)) {
        return stdout;
    }
    return is_behind(stderr, file) ? stderr : fopen(path, "ab");
}

static mode_t usual_mode(void) {
    const mode_t mask = umask(0);
    (void)umask(mask);
    return 0666 & ~mask;
}

static FILE *open_draft(output_file *file, mode_t mode) {
    draft *fresh = malloc(sizeof *fresh);
    if (fresh == NULL) {
        return NULL;
    }
    fresh->target = file->target;
    (void)snprintf(fresh->path, sizeof fresh->path, "%.*s/.glyphwire-XXXXXX",
                   (int)(strrchr(file->target, '/') - file->target), file->target);
    const sigset_t before = hold_signals();
    const int descriptor = mkstemp(fresh->path);
    if (descriptor >= 0) {
        fresh->next = drafts;
        drafts = file->draft = fresh;
    }
    release_signals(&before);
    if (descriptor < 0) {
        free(fresh);
        return NULL;
    }
    (void)fchmod(descriptor, mode); /* Some file systems have no modes. */
    FILE *stream = fdopen(descriptor, "wb");
    if (stream == NULL) {
        (void)close(descriptor);
    }
    return stream;
}

static gw_status open_path(output_file *file, const char *path, gw_error *error) {
    if (!find_target(path, file->target)) {
        return refuse(path, errno, error);
    }
    for (const draft *each = drafts; each != NULL; each = each->next) {
        if (strcmp(each->target, file->target) == 0) {
            return GW_FAIL(error, GW_ERR_ARGUMENT, "%s is named as two outputs; rename one", path);
        }
    }
    struct stat old;
    if (stat(path, &old) != 0) {
        file->stream = errno == ENOENT ? open_draft(file, usual_mode()) : NULL;
    } else if (!S_ISREG(old.st_mode) || is_descriptor(file->target)) {
        file->stream = open_directly(path, &old);
    } else if (access(path, W_OK) == 0) {
        file->stream = open_draft(file, old.st_mode & 0777);
    }
    return file->stream != NULL ? GW_OK : refuse(path, errno, error);
}

gw_status output_open(output_file *file, const char *path, gw_error *error) {
    const bool standard = strcmp(path, "-") == 0;
    *file = (output_file){.stream = standard ? stdout : NULL,
                          .name = strdup(standard ? "standard output" : path),
                          .target = malloc(PATH_MAX)};
    gw_status status = GW_OK;
    if (file->name == NULL || file->target == NULL) {
        status = FAIL_NO_MEMORY(error);
    } else if (!standard) {
        status = open_path(file, path, error);
    }
    if (status != GW_OK) {
        output_discard(file, 1);
    }
    return status;
}

/* Whether the stream is a pipe or terminal that nobody reads any more. */
static bool is_abandoned(FILE *stream) {
    struct pollfd watch = {.fd = fileno(stream), .events = POLLOUT};
    return poll(&watch, 1, 0) == 1 && (watch.revents & (POLLERR | POLLHUP)) != 0;
}

gw_status output_flush(FILE *stream, const char *name, gw_error *error) {
    errno = 0;
    if (fflush(stream) == 0 && !ferror(stream)) {
        return GW_OK;
    }
    const int cause = errno != 0 ? errno : EIO;
    return is_abandoned(stream) ? GW_OK : refuse(name, cause, error);
}

static bool close_stream(output_file *file) {
    FILE *stream = file->stream;
    file->stream = NULL;
    return stream == NULL || stream == stdout || stream == stderr || fclose(stream) == 0;
}

static gw_status complete(output_file *file, gw_error *error) {
    if (file->stream == NULL) {
        return GW_OK;
    }
    if (file->draft == NULL) {
        return output_flush(file->stream, file->name, error);
    }
    if (ferror(file->stream)) {
        /* stdio forgets why a write failed, and the draft is lost anyway: have it fail again. */
        (void)fputc(0, file->stream);
    }
    const gw_status status = output_flush(file->stream, file->name, error);
    if (status == GW_OK &&
        ((fsync(fileno(file->stream)) != 0 && errno != EINVAL) || !close_stream(file))) {
        return refuse(file->name, errno, error);
    }
    return status;
}

gw_status output_commit(output_file *files, size_t count, gw_error *error) {
    gw_status status = GW_OK;
    for (size_t i = 0; i < count && status == GW_OK; i++) {
        status = complete(&files[i], error);
    }
    const sigset_t before = hold_signals();
    for (size_t i = 0; i < count && status == GW_OK; i++) {
        if (files[i].draft != NULL && rename(files[i].draft->path, files[i].target) != 0) {
            status = refuse(files[i].name, errno, error);
        }
    }
    release_signals(&before);
    output_discard(files, count);
    return status;
}

static void remove_draft(draft *gone) {
    const sigset_t before = hold_signals();
    draft *volatile *link = &drafts;
    while (*link != gone) {
        link = &(*link)->next;
    }
    *link = gone->next;
    (void)unlink(gone->path);
    release_signals(&before);
    free(gone);
}

void output_discard(output_file *files, size_t count) {
    for (output_file *file = files; file < files + count; file++) {
        (void)close_stream(file);
        if (file->draft != NULL) {
            remove_draft(file->draft);
        }
        free(file->name);
        free(file->target);
        *file = (output_file){0};
    }
}

gw_status output_finish(output_file *files, size_t count, gw_status status, gw_error *error) {
    if (status == GW_OK) {
        return output_commit(files, count, error);
    }
    output_discard(files, count);
    return status;
}

gw_status output_write(const char *path, const void *bytes, size_t size, gw_error *error) {
    output_file file;
    const gw_status status = output_open(&file, path, error);
    if (status == GW_OK && size > 0) {
        (void)fwrite(bytes, 1, size, file.stream);
    }
    return output_finish(&file, 1, status, error);
}
