//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// openDescriptor opens a stream by its name. One of this process is duplicated,
// so that it shares its place in the file with the shell that opened it.
func openDescriptor(path string) (*os.File, error) {
	isOwn := strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/"+strconv.Itoa(os.Getpid())+"/")
	number, err := strconv.Atoi(filepath.Base(path))
	if err != nil || !isOwn {
		return openToAppend(path)
	}
	duplicate, err := syscall.Dup(number)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(duplicate), path), nil
}

// joinGroup puts a file in the group of another, and reports whether it is there.
func joinGroup(file *os.File, other fs.FileInfo) bool {
	if own, err := file.Stat(); err == nil && groupOf(own) == groupOf(other) {
		return true
	}
	return file.Chown(-1, groupOf(other)) == nil
}

// groupOf returns a file's group, or -1, which Chown takes for no change.
func groupOf(info fs.FileInfo) int {
	if stat, ok := info.Sys().(*syscall.Stat_t); ok {
		return int(stat.Gid)
	}
	return -1
}
