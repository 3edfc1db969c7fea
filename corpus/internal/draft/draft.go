// Package draft writes files that appear under their names whole or not at all,
// even if the process is killed or the machine loses power.
package draft

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
)

// Prefix starts the name of every draft.
const Prefix = ".nullcorpus-"

// A Draft is a file that does not have its name yet.
type Draft struct{ *os.File }

// New starts a draft in a folder. Unlike os.CreateTemp it leaves the permissions
// to the umask, so that a group can share what it writes.
func New(folder string) (Draft, error) {
	file, err := os.OpenFile(filepath.Join(folder, Prefix+rand.Text()), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	return Draft{file}, err
}

// Discard removes the draft, unless it has been committed.
func (d Draft) Discard() {
	d.Close()
	os.Remove(d.Name())
}

// Commit puts the draft on the disk and gives it its name.
func (d Draft) Commit(name string) error {
	if err := d.Sync(); err != nil {
		return err
	}
	if err := d.Close(); err != nil {
		return err
	}
	if err := os.Rename(d.Name(), name); err != nil {
		return err
	}
	return SyncFolder(filepath.Dir(name))
}

// SyncFolder puts the names in a folder on the disk, where the system has a way to.
func SyncFolder(name string) error {
	if runtime.GOOS == "windows" {
		return nil
	}
	folder, err := os.Open(name)
	if err != nil {
		return err
	}
	defer folder.Close()
	if err = folder.Sync(); errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

// Write drafts a file in a folder and commits it if fill succeeds.
func Write(folder, name string, fill func(io.Writer) error) error {
	d, err := New(folder)
	if err != nil {
		return Blame(name, err)
	}
	defer d.Discard()
	if err := Fill(name, d, fill); err != nil {
		return err
	}
	return Blame(name, d.Commit(name))
}

// Fill gives fill a buffered writer to w, whose errors name the file.
func Fill(name string, w io.Writer, fill func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(named{name, w}, 1<<16)
	if err := fill(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

type named struct {
	name string
	w    io.Writer
}

func (n named) Write(p []byte) (int, error) {
	written, err := n.w.Write(p)
	return written, Blame(n.name, err)
}

// Blame rewords a failure to write a draft so that it names what the user knows.
func Blame(name string, err error) error {
	if err == nil {
		return nil
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot write %s: %w", name, err)
}
