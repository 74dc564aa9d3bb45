package picture

import (
	"fmt"
	"image"
	"image/color"
	"slices"
)

// CompareDrawn is Compare, with shares taken of the pixels that stand out from the background in
// either picture. A small thing that is missing from a large, empty picture is then all of it.
func CompareDrawn(want, got *image.NRGBA, limits Limits) Difference {
	behind, hasBackground := background(want)
	if !hasBackground || want.Rect != got.Rect {
		return Compare(want, got, limits)
	}
	faint, drawn := faintest(limits), 0
	for i := 0; i < len(want.Pix); i += 4 {
		wanted, found := colourOf(want.Pix[i:]), colourOf(got.Pix[i:])
		if distance(wanted, behind) > faint || distance(found, behind) > faint || distance(wanted, found) > limits.Tolerance {
			drawn++
		}
	}
	return compare(want, got, limits, max(drawn, 1), "drawn pixels")
}

// Plain reports whether nothing stands out from the background, so that an empty picture would match.
func Plain(picture *image.NRGBA, limits Limits) bool {
	behind, _ := background(picture)
	faint := faintest(limits)
	for pixel := range slices.Chunk(picture.Pix, 4) {
		if distance(colourOf(pixel), behind) > faint {
			return false
		}
	}
	return true
}

// faintest is the contrast that counts as drawn. A wide tolerance does not make a dim drawing background.
func faintest(limits Limits) int { return min(limits.Tolerance, DefaultLimits().Tolerance) }

// background gives the commonest colour, and whether it covers enough to be a background.
func background(picture *image.NRGBA) (commonest color.NRGBA, covers bool) {
	const leastShare = 0.1
	counts, most := map[color.NRGBA]int{}, 0
	for start, end := 0, 0; start < len(picture.Pix); start = end {
		colour := colourOf(picture.Pix[start:])
		for end < len(picture.Pix) && colourOf(picture.Pix[end:]) == colour {
			end += 4
		}
		if counts[colour] += end - start; counts[colour] > most {
			commonest, most = colour, counts[colour]
		}
	}
	return commonest, float64(most) >= leastShare*float64(len(picture.Pix))
}

func colourOf(pixel []byte) color.NRGBA {
	return color.NRGBA{R: pixel[0], G: pixel[1], B: pixel[2], A: pixel[3]}
}

// SolidPatch describes the first square in which every pixel is plainly off, or is "". Rounding and
// aliasing leave specks and lines; a solid patch is a missing thing, however busy the rest is.
// The pictures must be of one size.
func SolidPatch(want, got *image.NRGBA, limits Limits) string {
	const side, plainlyOff = 12, 32
	gap := max(limits.Tolerance, plainlyOff)
	// Each entry is the side of the largest such square that ends at its pixel, after one column of padding.
	above, row := make([]int, want.Rect.Dx()+1), make([]int, want.Rect.Dx()+1)
	for y := range want.Rect.Dy() {
		for x := range want.Rect.Dx() {
			row[x+1] = 0
			if distance(want.NRGBAAt(x, y), got.NRGBAAt(x, y)) > gap {
				row[x+1] = 1 + min(row[x], above[x], above[x+1])
			}
			if row[x+1] == side {
				at := image.Pt(x-side+1, y-side+1)
				return fmt.Sprintf("a solid patch of pixels is off by more than %d/255; its corner, at %d,%d, is %s and should be %s",
					gap, at.X, at.Y, colourAt(got, at), colourAt(want, at))
			}
		}
		above, row = row, above
	}
	return ""
}
