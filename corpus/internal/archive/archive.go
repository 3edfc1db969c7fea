// Package archive keeps verified certificates in a plain folder:
//
//	nullcert-archive                    the version mark
//	certificates/ab/DIGEST.ncert        a certificate, uncompressed; ab starts DIGEST
//	certificates/ab/DIGEST.KEY.json     a record of it: name, tags, figures, provenance
//	failures/JOB.json                   why a job of a manifest has no certificate
//	index/ab.jsonl                      copies of the records in one folder; a cache
//	tmp/                                drafts
//
// Writers need no lock. Each file is drafted in tmp and renamed into place, and
// its name follows from what it says, so two writers of one name write the same
// thing. A certificate is on the disk before its record, and only records are
// listed, so a writer may die at any moment.
package archive

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/nullcert/nullcert/corpus/internal/draft"
	"github.com/nullcert/nullcert/format"
)

const (
	markName   = "nullcert-archive"
	markPrefix = "nullcert archive "
	mark       = markPrefix + "1\n"
)

// An Archive is an open archive. Any number of goroutines may use it.
type Archive struct{ root string }

// Open opens an existing archive.
func Open(root string) (*Archive, error) {
	a := &Archive{root}
	content, err := readSmall(a.path(markName))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is not an archive: %w", root, err)
	} else if err != nil {
		return nil, err
	}
	return a, checkMark(a.path(markName), content)
}

func checkMark(place string, content []byte) error {
	if string(content) == mark {
		return nil
	}
	if version, ok := strings.CutPrefix(string(content), markPrefix); ok {
		return &format.Error{Class: format.Unsupported, Place: place, Cause: fmt.Sprintf("archive version %.20q is not supported", strings.TrimSuffix(version, "\n"))}
	}
	return damage(place, "this is not a version mark")
}

// Create opens an archive, and first makes one if root is absent or an empty folder.
func Create(root string) (*Archive, error) {
	if err := os.MkdirAll(root, 0o777); err != nil {
		return nil, draft.Blame(root, err)
	}
	names, err := folderNames(root)
	if err != nil {
		return nil, err
	}
	names = slices.DeleteFunc(names, func(name string) bool {
		return strings.HasPrefix(name, draft.Prefix) || name == "lost+found" || name == ".DS_Store"
	})
	if len(names) == 0 {
		err := draft.Write(root, filepath.Join(root, markName), copying(strings.NewReader(mark)))
		if err != nil {
			return nil, err
		}
	}
	a, err := Open(root)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is neither an archive nor an empty folder", root)
	}
	return a, err
}

// Scratch makes an empty folder on the archive's file system, for the caller to remove.
func (a *Archive) Scratch() (string, error) {
	if err := a.makeFolder("tmp"); err != nil {
		return "", err
	}
	name, err := os.MkdirTemp(a.path("tmp"), "")
	return name, draft.Blame(a.root, err)
}

// path turns a name within the archive, which has forward slashes, into a path.
func (a *Archive) path(name string) string { return filepath.Join(a.root, filepath.FromSlash(name)) }

// makeFolder makes a folder and its parents so that they outlast a crash.
func (a *Archive) makeFolder(name string) error {
	parent := a.root
	for part := range strings.SplitSeq(name, "/") {
		folder := filepath.Join(parent, part)
		err := os.Mkdir(folder, 0o777)
		if err == nil {
			err = draft.SyncFolder(parent)
		}
		if err != nil && !errors.Is(err, fs.ErrExist) {
			return draft.Blame(folder, err)
		}
		parent = folder
	}
	return nil
}

// write puts a whole file into a folder of the archive.
func (a *Archive) write(folder, name string, data []byte) error {
	if err := a.makeFolder("tmp"); err != nil {
		return err
	}
	if err := a.makeFolder(folder); err != nil {
		return err
	}
	return draft.Write(a.path("tmp"), a.path(folder+"/"+name), copying(bytes.NewReader(data)))
}

func copying(r io.Reader) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.Copy(w, r)
		return err
	}
}

// folderNames returns the names in a folder, in order. An absent folder has none.
func folderNames(path string) ([]string, error) {
	folder, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	defer folder.Close()
	names, err := folder.Readdirnames(0)
	slices.Sort(names)
	return names, err
}

// maxSmall is the size of the largest mark, record or failure.
const maxSmall = 1 << 20

func readSmall(path string) ([]byte, error) {
	// The flag saves four system calls, which tells when there are 100,000 records to read.
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content := bytes.NewBuffer(make([]byte, 0, 1536))
	_, err = content.ReadFrom(io.LimitReader(file, maxSmall+1))
	return content.Bytes(), err
}

// damage returns the error for a file that is not what its name says.
func damage(place, cause string, args ...any) error {
	return &format.Error{Class: format.Malformed, Place: place, Cause: fmt.Sprintf(cause, args...)}
}
