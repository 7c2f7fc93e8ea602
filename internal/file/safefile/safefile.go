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
	pending.add(temporary)
	defer pending.forget(temporary)
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return failure(path, err)
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has permissions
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
