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
)

// Write has write fill a new file beside path, and renames it to path if all went
// well. It follows links, also to a file that is not there yet, and keeps the old file's
// permissions. A device or a pipe is written in place, and so is a stream: see [IsStream].
func Write(path string, write func(io.Writer) error) error {
	target, err := follow(path)
	if err != nil {
		return failure(path, err)
	}
	if isDescriptor(target) {
		file, err := openDescriptor(target)
		if err != nil {
			return failure(path, err)
		}
		return fill(path, file, write, false)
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
	return replace(path, target, old, write)
}

// replace puts a new file at target, with the permissions of old unless that is nil. Errors name path.
func replace(path, target string, old fs.FileInfo, write func(io.Writer) error) error {
	temporary := filepath.Join(filepath.Dir(target), ".kurs-"+rand.Text()[:10]+".tmp")
	pending.add(temporary)
	defer pending.forget(temporary)
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, initialMode(old))
	if err != nil {
		return failure(path, err)
	}
	if old != nil {
		copyPermissions(file, old)
	}
	err = fill(path, file, write, true)
	if err == nil {
		err = failure(path, os.Rename(temporary, target))
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}

// initialMode is the mode in which a file is made. One that stands for another is at
// first its owner's alone, since whoever opens it early can read all that comes later.
func initialMode(old fs.FileInfo) fs.FileMode {
	if old == nil {
		return 0o666
	}
	return old.Mode().Perm() & 0o700
}

// copyPermissions gives a file the group and the permissions of another. If it must
// stay in another group, that gets no more than everybody has.
func copyPermissions(file *os.File, old fs.FileInfo) {
	mode := old.Mode().Perm()
	if !joinGroup(file, old) {
		everybody := mode & 0o007
		mode &= 0o707 | everybody<<3
	}
	_ = file.Chmod(mode) // not every file system has permissions
}

// fill writes and closes a file. If the file itself fails, that is the error, since
// whatever write returns then is only its consequence.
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
