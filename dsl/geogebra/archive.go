package geogebra

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
)

// Limits in bytes, of the file and of the document that is unpacked from it.
const (
	maxArchive  = 64 << 20
	maxDocument = 16 << 20
)

const documentName = "geogebra.xml"

// Recognize reports whether the first bytes of a file are those of a zip archive.
func Recognize(head []byte) bool {
	return bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("PK\x05\x06"))
}

// Unpack returns the document in a .ggb file.
func Unpack(r io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxArchive+1))
	if err != nil {
		return "", err
	}
	if len(data) > maxArchive {
		return "", fmt.Errorf("the zip archive is larger than the limit of %d MiB", maxArchive>>20)
	}
	document, err := extract(data)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", errors.New("this zip archive is no GeoGebra file: it holds no " + documentName)
	case err != nil:
		return "", fmt.Errorf("the zip archive is damaged: %w", err)
	case len(document) > maxDocument:
		return "", fmt.Errorf("%s unpacks to more than the limit of %d MiB", documentName, maxDocument>>20)
	}
	return string(document), nil
}

func extract(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	for _, file := range archive.File {
		if file.Name != documentName {
			continue
		}
		content, err := file.Open()
		if err != nil {
			return nil, err
		}
		document, err := io.ReadAll(io.LimitReader(content, maxDocument+1))
		return document, errors.Join(err, content.Close())
	}
	return nil, fs.ErrNotExist
}
