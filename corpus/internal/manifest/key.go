package manifest

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
)

// setKey gives the job its identity. Archives hold these keys, so what is hashed must never change.
func (j *Job) setKey() (err error) {
	tags := slices.Compact(slices.Sorted(slices.Values(j.Label.Tags)))
	words := fmt.Sprintf("%q %q %q %q %q %d %q %q\n",
		j.Label.Name, j.Label.Family, tags, j.Generator.Name, j.Arguments, j.Seed, j.Command, j.Flags)
	inputs := slices.Concat(j.Proof, flagFiles(j.Flags))
	if j.File != "" {
		inputs = slices.Insert(inputs, 0, j.File)
	}
	j.Label.Job, err = hashWithFiles(words, j.Folder, inputs)
	return err
}

// flagFiles returns the name of each @FILE among the flags.
func flagFiles(flags []string) (names []string) {
	for _, value := range flags {
		if strings.HasPrefix(value, "-") {
			_, value, _ = strings.Cut(value, "=")
		}
		if name, ok := strings.CutPrefix(value, "@"); ok {
			names = append(names, name)
		}
	}
	return names
}

// hashWithFiles returns a digest of a text and of the contents of files, whose names count from a folder.
func hashWithFiles(text, folder string, names []string) (string, error) {
	hash := sha256.New()
	io.WriteString(hash, text)
	for _, name := range names {
		digest, err := hashFile(within(folder, name))
		if err != nil {
			return "", err
		}
		hash.Write(digest)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)), nil
}

func hashFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hash.Sum(nil), err
}
