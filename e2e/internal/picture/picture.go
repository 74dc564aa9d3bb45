// Package picture compares what two hosts drew.
package picture

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"slices"
)

// Limits say how far two pictures may differ and still match.
type Limits struct {
	// Tolerance is the largest difference in a channel, out of 255, of a pixel that is not off.
	Tolerance int `json:"tolerance"`
	// MaxOff is the largest share of pixels, from 0 to 1, that may be off.
	MaxOff float64 `json:"maxOff"`
}

// DefaultLimits allow 1% of the pixels to be off by more than 12/255.
func DefaultLimits() Limits { return Limits{Tolerance: 12, MaxOff: 0.01} }

// Raw is a picture as a page sends it: RGBA bytes, top row first.
type Raw struct {
	Width  int    `json:"width"`
	Height int    `json:"height"`
	Data   []byte `json:"data"`
}

// Image checks the size of the data and wraps it.
func (r Raw) Image() (*image.NRGBA, error) {
	if r.Width <= 0 || r.Height <= 0 || len(r.Data) != 4*r.Width*r.Height {
		return nil, fmt.Errorf("a picture of %d×%d pixels came with %d bytes", r.Width, r.Height, len(r.Data))
	}
	return &image.NRGBA{Pix: r.Data, Stride: 4 * r.Width, Rect: image.Rect(0, 0, r.Width, r.Height)}, nil
}

// Decode reads a PNG file.
func Decode(file []byte) (*image.NRGBA, error) {
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, fmt.Errorf("reading a picture: %w", err)
	}
	converted := image.NewNRGBA(decoded.Bounds())
	draw.Draw(converted, converted.Rect, decoded, decoded.Bounds().Min, draw.Src)
	return converted, nil
}

// Encode makes a PNG file of a picture that has at least one pixel.
func Encode(picture *image.NRGBA) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, picture) // Fails only on an empty picture or a failing writer.
	return file.Bytes()
}

// Blank reports whether every pixel has the same colour.
func Blank(picture *image.NRGBA) bool {
	return bytes.Equal(picture.Pix[4:], picture.Pix[:len(picture.Pix)-4])
}

// Difference is the result of Compare.
type Difference struct {
	// Off is the share of pixels that differ by more than the tolerance.
	Off float64
	// Mismatch says how the pictures exceed the limits. It is empty if they match.
	Mismatch string
	// Image shows the pixels that are off in magenta, over a grey copy of the wanted picture.
	// It is nil if the sizes differ.
	Image *image.NRGBA
}

// Compare holds got against want.
func Compare(want, got *image.NRGBA, limits Limits) Difference {
	return compare(want, got, limits, want.Rect.Dx()*want.Rect.Dy(), "pixels")
}

// compare takes its share of counted pixels, which messages call by that noun.
func compare(want, got *image.NRGBA, limits Limits, counted int, noun string) Difference {
	if want.Rect != got.Rect {
		return Difference{Off: 1, Mismatch: fmt.Sprintf("the picture has %d×%d pixels, not %d×%d",
			got.Rect.Dx(), got.Rect.Dy(), want.Rect.Dx(), want.Rect.Dy())}
	}
	marked := image.NewNRGBA(want.Rect)
	var off, worst int
	var worstAt image.Point
	for y := range want.Rect.Dy() {
		for x := range want.Rect.Dx() {
			wanted := want.NRGBAAt(x, y)
			gap := distance(wanted, got.NRGBAAt(x, y))
			if gap > worst {
				worst, worstAt = gap, image.Pt(x, y)
			}
			grey := 24 + wanted.R/12 + wanted.G/6 + wanted.B/24
			mark := color.NRGBA{R: grey, G: grey, B: grey, A: 255}
			if gap > limits.Tolerance {
				off++
				mark = color.NRGBA{R: 255, G: 40, B: 200, A: 255}
			}
			marked.SetNRGBA(x, y, mark)
		}
	}
	difference := Difference{Off: float64(off) / float64(counted), Image: marked}
	if difference.Off > limits.MaxOff {
		difference.Mismatch = fmt.Sprintf("%.2f%% of the %s are off by more than %d/255; the worst, at %d,%d, is %s and should be %s",
			100*difference.Off, noun, limits.Tolerance, worstAt.X, worstAt.Y, colourAt(got, worstAt), colourAt(want, worstAt))
	}
	return difference
}

func colourAt(picture *image.NRGBA, at image.Point) string {
	colour := picture.NRGBAAt(at.X, at.Y)
	return fmt.Sprintf("[%d,%d,%d,%d]", colour.R, colour.G, colour.B, colour.A)
}

func distance(a, b color.NRGBA) int {
	gap := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	return max(gap(a.R, b.R), gap(a.G, b.G), gap(a.B, b.B), gap(a.A, b.A))
}

// Lit returns the share of pixels that can be told from black.
func Lit(picture *image.NRGBA) float64 {
	lit := 0
	for pixel := range slices.Chunk(picture.Pix, 4) {
		if int(slices.Max(pixel[:3]))*int(pixel[3])/255 > DefaultLimits().Tolerance {
			lit++
		}
	}
	return float64(lit) / float64(len(picture.Pix)/4)
}
