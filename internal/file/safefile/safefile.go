// Package safefile replaces files whole or not at all.
package safefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// pending holds the temporary files that [Abandon] removes.
var pending struct {
	sync.Mutex
	names map[string]bool
}

func track(name string, open bool) {
	pending.Lock()
	defer pending.Unlock()
	if pending.names == nil {
		pending.names = map[string]bool{}
	}
	if pending.names[name] = true; !open {
		delete(pending.names, name)
	}
}

// Abandon removes all unfinished files. Call it on an interrupt, just before the
// program ends: writes that are under way never return.
func Abandon() {
	pending.Lock()
	for name := range pending.names {
		_ = os.RemoveAll(name) // the program is ending, with nobody to tell
	}
}

// Write has write fill a new file beside path, and renames it to path if all went
// well. It follows a link and keeps the old file's permissions. A device or a pipe
// is written in place.
func Write(path string, write func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(path)
	if err == nil {
		// Opening also shows whether the user may change the file.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return failure(path, err)
		}
		if !old.Mode().IsRegular() {
			return fill(path, file, write, false)
		}
		_ = file.Close() // nothing was written
	}
	temporary := filepath.Join(filepath.Dir(target), ".kurs-"+rand.Text()[:10]+".tmp")
	track(temporary, true)
	defer track(temporary, false)
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return failure(path, err)
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has permissions
	}
	if err = fill(path, file, write, true); err == nil {
		err = failure(path, os.Rename(temporary, target))
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}

// Backup copies a file to a new name beside it, and returns that.
func Backup(path string) (string, error) {
	name := FreeName(path, ".old")
	old, err := os.Open(path)
	if err != nil {
		return "", failure(name, err)
	}
	defer func() { _ = old.Close() }() // it is only read
	return name, Write(name, func(w io.Writer) error {
		_, err := io.Copy(w, old)
		return err
	})
}

// FreeName returns a name like path that no file has: with a tag before its extension, and a number if need be.
func FreeName(path, tag string) string {
	extension := filepath.Ext(path)
	stem := strings.TrimSuffix(path, extension) + tag
	for n, name := 2, stem+extension; ; n, name = n+1, fmt.Sprintf("%s-%d%s", stem, n, extension) {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
	}
}

// fill writes and closes a file. A failure of the file wins over what write made of it.
func fill(path string, file *os.File, write func(io.Writer) error, sync bool) error {
	buffered := bufio.NewWriterSize(file, 64<<10)
	errWrite := write(buffered)
	err := buffered.Flush()
	if err == nil && errWrite == nil && sync {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return failure(path, err)
	}
	return errWrite
}

func failure(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot write %s: %w", path, Cause(err))
}

// Cause strips an error of the system call and the path that it names.
func Cause(err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return failed.Err
	}
	if failed, ok := errors.AsType[*os.LinkError](err); ok {
		return failed.Err
	}
	return err
}

// Scratch returns a temporary file, and the function that closes and removes it.
func Scratch() (*os.File, func(), error) {
	file, err := os.CreateTemp("", "kurs-*")
	if err != nil {
		return nil, nil, fmt.Errorf("cannot make a temporary file: %w", err)
	}
	track(file.Name(), true)
	return file, func() {
		_, _ = file.Close(), os.Remove(file.Name()) // it holds nothing of value
		track(file.Name(), false)
	}, nil
}

// Folder returns a temporary folder for a library's files, and the function that
// removes it. If none can be made it returns "", since it may not be needed.
func Folder() (string, func()) {
	name, err := os.MkdirTemp("", "kurs-*")
	if err != nil {
		return "", func() {}
	}
	track(name, true)
	return name, func() {
		_ = os.RemoveAll(name) // it holds nothing of value
		track(name, false)
	}
}
