package scene

import (
	"bytes"
	"encoding/binary"
	"image"
)

// orientation returns the EXIF orientation of a JPEG or a TIFF, from 1 to 8.
// Like a viewer, it takes a missing or damaged tag as 1.
func orientation(data []byte) int {
	rest, isJPEG := bytes.CutPrefix(data, []byte("\xFF\xD8"))
	if !isJPEG {
		return tiffOrientation(data)
	}
	const fill, app1, startOfScan = 0xFF, 0xE1, 0xDA
	for len(rest) >= 4 && rest[0] == fill && rest[1] != startOfScan {
		if rest[1] == fill {
			rest = rest[1:]
			continue
		}
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			break
		}
		if exif, ok := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00")); ok && rest[1] == app1 {
			return tiffOrientation(exif)
		}
		rest = rest[end:]
	}
	return 1
}

// tiffOrientation looks for the tag in the first directory.
func tiffOrientation(data []byte) int {
	const tag, long, entryBytes = 0x0112, 4, 12
	var order binary.ByteOrder = binary.LittleEndian
	if bytes.HasPrefix(data, []byte("MM\x00*")) {
		order = binary.BigEndian
	} else if !bytes.HasPrefix(data, []byte("II*\x00")) {
		return 1
	}
	if len(data) < 8 || int64(order.Uint32(data[4:]))+2 > int64(len(data)) {
		return 1
	}
	directory := data[order.Uint32(data[4:]):]
	for n, entry := order.Uint16(directory), directory[2:]; n > 0 && len(entry) >= entryBytes; n, entry = n-1, entry[entryBytes:] {
		value := uint32(order.Uint16(entry[8:]))
		if order.Uint16(entry[2:]) == long {
			value = order.Uint32(entry[8:])
		}
		if order.Uint16(entry) == tag && value >= 1 && value <= 8 {
			return int(value)
		}
	}
	return 1
}

// upright turns and mirrors a picture as its orientation says.
func upright(img image.Image, orientation int) image.Image {
	if orientation == 1 {
		return img
	}
	from := img.Bounds()
	size, transposed := from.Size(), orientation >= 5
	if transposed {
		size.X, size.Y = size.Y, size.X
	}
	out := image.NewRGBA(image.Rectangle{Max: size})
	for y := range from.Dy() {
		for x := range from.Dx() {
			u, v := x, y
			if transposed {
				u, v = y, x
			}
			if orientation%4 >= 2 { // 2, 3, 6 and 7
				u = size.X - 1 - u
			}
			if (orientation-1)%4 >= 2 { // 3, 4, 7 and 8
				v = size.Y - 1 - v
			}
			out.Set(u, v, img.At(from.Min.X+x, from.Min.Y+y))
		}
	}
	return out
}
