/*
 * Loaded with LD_PRELOAD. Before the process changes a realm's folder or the database, this asks the test, which lets the
 * call through, fails it as a full disk would, or never answers. It sits below Java and SQLite, so neither needs a hook.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/uio.h>
#include <sys/un.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
#define GATE(allowed, name, ...) return (allowed) ? REAL(name)(__VA_ARGS__) : (errno = ENOSPC, -1)

static int ask(const char *call, const char *path) {
    const char *socket_path = getenv("DISK_GATE_SOCKET");
    if (socket_path == NULL || (strstr(path, "/realms/") == NULL && strstr(path, "/realms.db") == NULL)) return 1;
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    strncpy(address.sun_path, socket_path, sizeof address.sun_path - 1);
    char thread[16] = "", line[PATH_MAX + 64], answer = 'y';
    prctl(PR_GET_NAME, thread);
    int length = snprintf(line, sizeof line, "%s\t%s\t%s\n", thread, call, path);
    int line_fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (connect(line_fd, (struct sockaddr *)&address, sizeof address) != 0) abort();
    send(line_fd, line, length, MSG_NOSIGNAL);
    while (recv(line_fd, &answer, 1, 0) < 0 && errno == EINTR) continue;
    close(line_fd);
    return answer == 'y';
}

static int may(const char *call, const char *path) {
    char rooted[PATH_MAX];
    snprintf(rooted, sizeof rooted, "%s%s", path[0] == '/' ? "" : "/", path);
    return ask(call, rooted);
}

static int may_write(int fd) {
    char link[32], path[PATH_MAX];
    snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
    ssize_t length = readlink(link, path, sizeof path - 1);
    path[length < 0 ? 0 : length] = '\0';
    return ask("write", path);
}

static int is_there(const char *path) {
    return access(path, F_OK) == 0;
}

#define OPEN(name)                                                                            \
    int name(const char *path, int flags, ...) {                                              \
        va_list rest;                                                                         \
        va_start(rest, flags);                                                                \
        int mode = va_arg(rest, int);                                                         \
        va_end(rest);                                                                         \
        GATE(!(flags & O_CREAT) || is_there(path) || may("create", path), name, path, flags, mode); \
    }
OPEN(open)
OPEN(open64)

ssize_t write(int fd, const void *bytes, size_t count) { GATE(may_write(fd), write, fd, bytes, count); }
ssize_t writev(int fd, const struct iovec *parts, int count) { GATE(may_write(fd), writev, fd, parts, count); }
ssize_t pwrite(int fd, const void *bytes, size_t count, off_t at) { GATE(may_write(fd), pwrite, fd, bytes, count, at); }
ssize_t pwrite64(int fd, const void *bytes, size_t count, off64_t at) {
    GATE(may_write(fd), pwrite64, fd, bytes, count, at);
}
ssize_t sendfile64(int to, int from, off64_t *at, size_t count) {
    GATE(may_write(to), sendfile64, to, from, at, count);
}
ssize_t copy_file_range(int from, off64_t *from_at, int to, off64_t *to_at, size_t count, unsigned flags) {
    GATE(may_write(to), copy_file_range, from, from_at, to, to_at, count, flags);
}
int mkdir(const char *path, mode_t mode) { GATE(is_there(path) || may("mkdir", path), mkdir, path, mode); }
int rename(const char *from, const char *to) { GATE(may("rename", from), rename, from, to); }
int unlink(const char *path) { GATE(!is_there(path) || may("remove", path), unlink, path); }
int rmdir(const char *path) { GATE(may("remove", path), rmdir, path); }
