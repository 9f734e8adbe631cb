package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
)

// Read reads and decodes the file at path. The error is a *SkipError, an
// *fs.PathError, or says that the file is too large. It never waits on a pipe or a device.
func Read(path string) (*Document, error) {
	// Opening a pipe that has no writer would block without O_NONBLOCK.
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, &fs.PathError{Op: "read", Path: path, Err: syscall.EISDIR}
	case !info.Mode().IsRegular():
		return nil, &SkipError{"not a regular file"}
	}
	if err := checkSize(info.Size()); err != nil {
		return nil, refuseLarge(file, err)
	}
	// One byte more than the size shows, in the same read, that the file has
	// not grown.
	data := make([]byte, info.Size()+1)
	n, err := io.ReadAtLeast(file, data, max(len(data)-1, 1))
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, err
	}
	if n < len(data) {
		return FromBytes(path, data[:n])
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, err
	}
	return FromReader(path, file)
}

// FromReader is FromBytes for a stream. It stops reading once that is too large.
func FromReader(path string, r io.Reader) (*Document, error) {
	data, err := ReadAll(r)
	if err != nil && !isBinary(data) {
		return nil, err
	}
	return FromBytes(path, data)
}

// refuseLarge tells a video, which is only skipped, from an oversized program.
func refuseLarge(file io.Reader, refusal error) error {
	head, err := io.ReadAll(io.LimitReader(file, sniffSize))
	switch {
	case err != nil:
		return err
	case isBinary(head):
		return &SkipError{"binary file"}
	}
	return refusal
}
