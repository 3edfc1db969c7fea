package archive

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/nullcert/nullcert/corpus/internal/measure"
	"github.com/nullcert/nullcert/corpus/internal/shard"
	"github.com/nullcert/nullcert/format"
)

// VerifyOptions say how to verify.
type VerifyOptions struct {
	Limits   format.Limits
	Threads  int
	Shard    shard.Shard           // its part of the folders; the first also takes the failures
	Progress func(done, total int) // may be nil; never called twice at once
}

// Verify checks every certificate of a shard from its bytes, and every record
// against its certificate. It writes nothing.
func (a *Archive) Verify(ctx context.Context, options VerifyOptions) (*Audit, error) {
	occupied, err := a.occupiedPrefixes(options.Shard)
	if err != nil {
		return nil, err
	}
	v := &auditor{archive: a, options: options, audit: NewAudit()}
	var folders []*folder
	for _, prefix := range occupied {
		f, err := a.readFolder(prefix)
		if err != nil {
			return nil, err
		}
		folders = append(folders, f)
		v.audit.Certificates += len(f.digests())
	}
	v.options.Limits.Threads = max(options.Threads/max(v.audit.Certificates, 1), 1) // for each
	v.checkFolders(ctx, folders)
	if err := context.Cause(ctx); err != nil {
		return nil, err
	}
	if options.Shard.IsFirst() {
		v.checkFailures()
	}
	slices.SortStableFunc(v.audit.Findings, func(a, b Finding) int { return cmp.Compare(a.File, b.File) })
	return v.audit, nil
}

// An auditor gathers the findings of one call of Verify.
type auditor struct {
	archive *Archive
	options VerifyOptions

	mutex sync.Mutex // guards what follows
	audit *Audit
	done  int // certificates, whatever their verdict
}

// checkFolders checks certificates in parallel. If the context ends, its findings are worthless.
func (v *auditor) checkFolders(ctx context.Context, folders []*folder) {
	var group errgroup.Group
	defer group.Wait()
	group.SetLimit(v.options.Threads)
	for _, f := range folders {
		for _, base := range f.strays {
			v.note(Stray, folderOf(f.prefix)+"/"+base, nil, "no certificate or record has such a name")
		}
		records := v.readRecords(f)
		for _, digest := range f.digests() {
			if ctx.Err() != nil {
				return
			}
			group.Go(func() error {
				v.count(v.checkCertificate(ctx, f, digest, records[digest]))
				return nil
			})
		}
	}
}

// readRecords reads those of a folder from their own files, and returns the sound ones by digest.
func (v *auditor) readRecords(f *folder) map[string][]*Record {
	records := map[string][]*Record{}
	index := v.archive.readIndex(f.prefix)
	for _, base := range f.records {
		r, _, err := v.archive.readRecord(base)
		if err != nil {
			v.noteReadError(recordName(base), nil, err)
			continue
		}
		records[r.Figures.Digest] = append(records[r.Figures.Digest], r)
		if copied, ok := index[base]; ok && copied.record.Figures != r.Figures {
			v.note(Corrupt, indexName(f.prefix), []*Record{r}, "the index disagrees with a record; delete the index")
		}
	}
	return records
}

// checkCertificate checks one certificate and its records, and reports whether its proof is verified.
func (v *auditor) checkCertificate(ctx context.Context, f *folder, digest string, records []*Record) bool {
	if !f.has(digest) {
		v.note(Missing, certificateName(digest), records, "there is a record of it, but no file")
		return false
	}
	figures, err := v.archive.measureStored(ctx, digest, v.options.Limits)
	if ctx.Err() != nil {
		return false
	}
	if err == nil && figures.Digest != digest {
		err = errors.New("the file changed while it was read") // Unless it is damaged, which explain looks for first.
	}
	if err != nil {
		v.explain(digest, records, err)
		return false
	}
	v.checkRecords(figures, records)
	return true
}

// explain notes why a certificate was not verified. It rules out damage first,
// since a flipped bit can look like any verdict.
func (v *auditor) explain(digest string, records []*Record, cause error) {
	name := certificateName(digest)
	if err := v.archive.CheckDigest(digest); err != nil {
		v.noteReadError(name, records, err)
		return
	}
	verdict, isVerdict := errors.AsType[*format.Error](cause)
	switch {
	case !isVerdict:
		v.note(Unreadable, name, records, cause.Error())
	case IsUndecided(verdict):
		v.note(Undecided, name, records, cause.Error())
	default:
		v.note(Rejected, name, records, cause.Error())
	}
}

// IsUndecided reports whether a verdict leaves open that the certificate is right.
func IsUndecided(verdict *format.Error) bool {
	return verdict.Class == format.OverLimit || verdict.Class == format.Unsupported
}

// checkRecords compares the records of a verified certificate with its figures.
func (v *auditor) checkRecords(figures measure.Figures, records []*Record) {
	if len(records) == 0 {
		const reason = "it is verified but has no sound record; add it again to list it"
		v.note(Unlisted, certificateName(figures.Digest), nil, reason)
	}
	for _, r := range records {
		if !r.describes(figures) {
			const reason = "the claim or figures in the record are not those of the certificate"
			v.note(Rejected, r.name(), []*Record{r}, reason)
		}
	}
}

func (v *auditor) checkFailures() {
	_, unread := v.archive.Failures(Filter{})
	for _, err := range unread {
		v.noteReadError(failuresFolder, nil, err)
	}
}

// noteReadError notes an error from reading a file, or from reading one in a folder.
func (v *auditor) noteReadError(name string, records []*Record, err error) {
	damaged, ok := errors.AsType[*format.Error](err)
	if !ok {
		v.note(Unreadable, name, records, err.Error())
		return
	}
	below := strings.TrimPrefix(damaged.Place, v.archive.path(name))
	v.note(Corrupt, name+filepath.ToSlash(below), records, damaged.Cause)
}

func (v *auditor) note(status Status, file string, records []*Record, reason string) {
	finding := Finding{Status: status, File: file, Names: []string{}, Reason: reason}
	for _, r := range records {
		finding.Names = append(finding.Names, r.Label.Name)
	}
	v.mutex.Lock()
	defer v.mutex.Unlock()
	v.audit.Findings = append(v.audit.Findings, finding)
}

// count notes that one more certificate has been checked.
func (v *auditor) count(verified bool) {
	v.mutex.Lock()
	defer v.mutex.Unlock()
	if verified {
		v.audit.Verified++
	}
	v.done++
	if v.options.Progress != nil {
		v.options.Progress(v.done, v.audit.Certificates)
	}
}
