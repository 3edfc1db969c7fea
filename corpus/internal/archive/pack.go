package archive

import (
	"archive/tar"
	"context"
	"io"
	"os"
	"time"

	"github.com/klauspost/compress/zstd"
)

// packRoot is the folder that holds all of a pack, so that tar too unpacks an archive.
const packRoot = "archive/"

// Pack writes the mark, the listed certificates, their records and the failures
// as a tar.zst whose bytes depend on nothing else. It stops at a file that does
// not match its checksum. It returns the number of certificates.
func (a *Archive) Pack(ctx context.Context, w io.Writer) (int, error) {
	compressor, err := zstd.NewWriter(w, zstd.WithEncoderConcurrency(1), zstd.WithEncoderLevel(zstd.SpeedBetterCompression))
	if err != nil {
		return 0, err
	}
	p := &packer{Archive: a, tar: tar.NewWriter(compressor)}
	if err := p.small(markName, []byte(mark)); err != nil {
		return 0, err
	}
	for _, prefix := range prefixes() {
		if err := p.folder(ctx, prefix); err != nil {
			return 0, err
		}
	}
	if err := p.failures(); err != nil {
		return 0, err
	}
	if err := p.tar.Close(); err != nil {
		return 0, err
	}
	return p.certificates, compressor.Close()
}

type packer struct {
	*Archive
	tar          *tar.Writer
	certificates int
}

func (p *packer) header(name string, size int64) error {
	return p.tar.WriteHeader(&tar.Header{Typeflag: tar.TypeReg, Name: packRoot + name, Size: size, Mode: 0o644, ModTime: time.Unix(0, 0)})
}

func (p *packer) small(name string, data []byte) error {
	if err := p.header(name, int64(len(data))); err != nil {
		return err
	}
	_, err := p.tar.Write(data)
	return err
}

func (p *packer) folder(ctx context.Context, prefix string) error {
	f, err := p.readFolder(prefix)
	if err != nil {
		return err
	}
	last := ""
	for _, name := range f.records {
		if err := context.Cause(ctx); err != nil {
			return err
		}
		r, file := &Record{}, folderOf(prefix)+"/"+name
		line, err := readSealed(p.path(file), r)
		switch {
		case err != nil:
			return err
		case !f.has(r.Digest):
			return p.missing(r)
		case r.Digest != last:
			if err := p.certificate(r.Digest); err != nil {
				return err
			}
			last = r.Digest
		}
		if err := p.small(file, line); err != nil {
			return err
		}
	}
	return nil
}

func (p *packer) certificate(digest string) error {
	info, err := os.Stat(p.certificatePath(digest))
	if err != nil {
		return err
	}
	if err := p.header(folderOf(digest)+"/"+digest+".ncert", info.Size()); err != nil {
		return err
	}
	p.certificates++
	return p.Copy(p.tar, digest)
}

func (p *packer) failures() error {
	failures, unread := p.Failures(Filter{})
	if len(unread) > 0 {
		return unread[0]
	}
	for _, f := range failures {
		line, err := seal(f)
		if err != nil {
			return err
		}
		if err := p.small("failures/"+f.fileName(), line); err != nil {
			return err
		}
	}
	return nil
}
