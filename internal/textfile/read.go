package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	// MaxSize is the most bytes that are read of one file. It stops an endless stream from filling memory.
	MaxSize = 256 << 20
	// MaxRecordSize is the limit for manifests, profiles and lists, which take many times their size once parsed.
	MaxRecordSize = 16 << 20
)

// sampleSize is how much of its start tells what a file holds.
const sampleSize = 16 << 10

// Read gives a file's bytes. Its errors state the cause and the remedy, and leave out the path.
func Read(path string) ([]byte, error) { return ReadUpTo(path, MaxSize) }

// ReadUpTo is Read with another limit.
func ReadUpTo(path string, limit int) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Explain(err)
	}
	return readAndClose(file, limit)
}

// ReadFrom is ReadUpTo for a file of a tree.
func ReadFrom(tree fs.FS, name string, limit int) ([]byte, error) {
	file, err := tree.Open(name)
	if err != nil {
		return nil, Explain(err)
	}
	return readAndClose(file, limit)
}

func readAndClose(file fs.File, limit int) ([]byte, error) {
	defer func() { _ = file.Close() }()
	size, err := checkedSize(file, limit)
	if err != nil {
		return nil, err
	}
	return readStream(file, size, limit)
}

// ReadAll is Read for a stream.
func ReadAll(stream io.Reader) ([]byte, error) { return ReadAllUpTo(stream, MaxSize) }

// ReadAllUpTo is ReadUpTo for a stream.
func ReadAllUpTo(stream io.Reader, limit int) ([]byte, error) { return readStream(stream, 0, limit) }

// ReadText is Read and Decode, but holds only one copy of a file that is in UTF-8 already.
func ReadText(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", Explain(err)
	}
	defer func() { _ = file.Close() }()
	size, err := checkedSize(file, MaxSize)
	if err != nil {
		return "", err
	}
	var start strings.Builder
	start.Grow(size)
	if _, err := io.Copy(&start, io.LimitReader(file, int64(size))); err != nil {
		return "", Explain(err)
	}
	// A pipe has no size, and a file can grow.
	rest, err := readStream(file, 0, MaxSize)
	if err != nil {
		return "", err
	}
	text := start.String() + string(rest)
	if utf8.ValidString(text) && detectUTF16([]byte(text[:min(len(text), sampleSize)])) == nil {
		return tidy(text), nil
	}
	return Decode([]byte(text)), nil
}

// ReadJSON is Read and Decode for a parser that takes bytes. It copies no file that is in UTF-8 already.
func ReadJSON(path string) ([]byte, error) {
	contents, err := Read(path)
	if bytes.HasPrefix(contents, []byte("\uFEFF")) || bytes.HasSuffix(contents, []byte("\x1a")) || detect(contents) != nil {
		contents = []byte(Decode(contents))
	}
	return contents, err
}

// checkedSize refuses a file before any of it is read.
func checkedSize(file fs.File, limit int) (int, error) {
	info, err := file.Stat()
	switch {
	case err != nil:
		return 0, Explain(err)
	case info.IsDir():
		return 0, errors.New("is a folder; name the files in it")
	case info.Size() > int64(limit):
		return 0, tooLarge(limit)
	}
	return int(info.Size()), nil
}

// readStream joins its chunks only at the end, so a stream past the limit costs no more memory than the limit.
func readStream(stream io.Reader, expected, limit int) ([]byte, error) {
	const smallestChunk, largestChunk = 512, 4 << 20
	var chunks [][]byte
	for total, size := 0, expected+smallestChunk; ; size = min(2*size, largestChunk) {
		chunk := make([]byte, min(size, limit+1-total))
		count, err := io.ReadFull(stream, chunk)
		chunks, total = append(chunks, chunk[:count]), total+count
		switch {
		case total > limit:
			return nil, tooLarge(limit)
		case err == nil:
		case !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF):
			return nil, Explain(err)
		case len(chunks) == 1:
			return chunks[0], nil
		default:
			return slices.Concat(chunks...), nil
		}
	}
}

// ErrTooLarge is in the error for a file past its limit.
var ErrTooLarge = errors.New("is larger")

func tooLarge(limit int) error {
	return fmt.Errorf("%w than %d MB; split it, or leave it out", ErrTooLarge, limit>>20)
}

// IsBinary reports whether a file starts with what is text in no encoding.
func IsBinary(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	sample, _ := io.ReadAll(io.LimitReader(file, sampleSize))
	return bytes.IndexByte(sample, 0) >= 0 && strings.Contains(Decode(sample), "\x00")
}

type missingError struct{}

func (missingError) Error() string { return "no such file or folder; check the path" }
func (missingError) Unwrap() error { return fs.ErrNotExist }

// Explain rewords a file system error as a cause and a remedy, without the path.
func Explain(err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return missingError{}
	case errors.Is(err, fs.ErrPermission):
		return errors.New("permission denied; make it readable, or leave it out")
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%w; check the path", err)
}

// Cause gives an error of this package without its remedy, for a caller that has a better one.
func Cause(err error) string {
	cause, _, _ := strings.Cut(err.Error(), "; ")
	return cause
}
