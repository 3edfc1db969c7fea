package certify

import (
	"bytes"
	"io"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/klauspost/compress/zstd"
)

func TestEachSizeComesBackWhole(t *testing.T) {
	random := rand.New(rand.NewPCG(0, 0))
	content := make([]byte, 2*betterSize)
	for i := range content {
		content[i] = byte(random.IntN(4))
	}
	decoder, _ := zstd.NewReader(nil)
	defer decoder.Close()
	for _, size := range []int{plainSize + 1, quickSize, quickSize + 1, betterSize + 1, len(content)} {
		var out bytes.Buffer
		compress(&out, func(w io.Writer) (err error) {
			for chunk := range slices.Chunk(content[:size], 100_000) {
				_, err = w.Write(chunk)
			}
			return err
		})
		got, err := decoder.DecodeAll(out.Bytes(), nil)
		if err != nil || !bytes.Equal(got, content[:size]) || out.Len() > size/2 {
			t.Errorf("%d bytes become %d, and then %d (%v)", size, out.Len(), len(got), err)
		}
	}
}
