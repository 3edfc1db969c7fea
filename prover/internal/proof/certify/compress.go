package certify

import (
	"bytes"
	"cmp"
	"io"

	"github.com/klauspost/compress/zstd"

	"github.com/nullcert/nullcert/format/fault"
)

// Setting up zstd takes longer than proving most small claims, and its better
// levels longer still. So a file is stored as it is up to one size, and
// compressed quickly up to another. The best level would hold up a long proof, and
// so what is past a third size goes in a further frame, at the usual level.
const (
	plainSize  = 1 << 18
	quickSize  = 1 << 20
	betterSize = 1 << 22
)

// The windows of zstd, in bytes.
const (
	quickWindow  = 1 << 15
	betterWindow = 1 << 20
)

// compress passes on what produce writes, as a zstd stream unless it is small. It
// unwinds at an error.
func compress(out io.Writer, produce func(io.Writer) error) {
	c := &compressor{out: out}
	fault.Check(produce(c))
	fault.Check(c.finish())
}

type compressor struct {
	out    io.Writer
	held   bytes.Buffer // until the size is known
	zstd   *zstd.Encoder
	size   int  // so far
	isLong bool // the further frame has begun
}

func (c *compressor) Write(p []byte) (n int, err error) {
	before := c.size
	c.size += len(p)
	switch {
	case c.size <= quickSize:
		return c.held.Write(p)
	case before <= quickSize:
		err = c.start(zstd.SpeedBetterCompression, betterWindow)
	case before > betterSize && !c.isLong:
		c.isLong = true
		err = cmp.Or(c.zstd.Close(), c.start(zstd.SpeedDefault, betterWindow))
	}
	if err != nil {
		return 0, err
	}
	return c.zstd.Write(p)
}

func (c *compressor) start(level zstd.EncoderLevel, window int) (err error) {
	c.zstd, err = zstd.NewWriter(c.out,
		zstd.WithEncoderLevel(level),
		zstd.WithWindowSize(window),
		zstd.WithEncoderConcurrency(1),
		zstd.WithLowerEncoderMem(true))
	if err != nil {
		return err
	}
	_, err = c.held.WriteTo(c.zstd)
	return err
}

func (c *compressor) finish() error {
	if c.zstd != nil {
		return c.zstd.Close()
	}
	if c.held.Len() <= plainSize {
		_, err := c.held.WriteTo(c.out)
		return err
	}
	if err := c.start(zstd.SpeedFastest, quickWindow); err != nil {
		return err
	}
	return c.zstd.Close()
}
