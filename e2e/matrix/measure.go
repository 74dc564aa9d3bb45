package matrix

import (
	"cmp"
	"fmt"
	"image"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/e2e/internal/picture"
)

// These keep an approximation from excusing a picture that is simply broken: all of it may be a
// little off, as a dimmer one is, but only this share may be off by more than the tolerance.
const (
	maxApproximatedOff    = 0.25
	approximatedTolerance = 64
)

// tolerance is what the user set in place of the default limits.
type tolerance struct {
	level *int
	share *float64
}

// parseTolerance reads "20", "5%" or "20,5%".
func parseTolerance(text string) (tolerance, error) {
	var parsed tolerance
	if text == "" {
		return parsed, nil
	}
	for part := range strings.SplitSeq(text, ",") {
		number, isShare := strings.CutSuffix(strings.TrimSpace(part), "%")
		level, levelErr := strconv.Atoi(number)
		percent, shareErr := strconv.ParseFloat(number, 64)
		switch {
		case isShare && parsed.share == nil && shareErr == nil && percent >= 0 && percent < 100:
			parsed.share = new(percent / 100)
		case !isShare && parsed.level == nil && levelErr == nil && level >= 0 && level < 255:
			parsed.level = &level
		default:
			return parsed, fmt.Errorf("%q is not a tolerance; give how far a channel may be off, from 0 to 254, "+
				"the share of pixels that may be further off, or both, as in 20 or 5%% or 20,5%%", text)
		}
	}
	return parsed, nil
}

func (t tolerance) limits() picture.Limits {
	limits := picture.DefaultLimits()
	return picture.Limits{Tolerance: *cmp.Or(t.level, &limits.Tolerance), MaxOff: *cmp.Or(t.share, &limits.MaxOff)}
}

// measure says how a row's pictures are compared.
type measure struct {
	tolerance
	// ofPage counts only what was drawn. A scenario fills its picture, and most of a page's may be background.
	ofPage bool
}

func (m measure) compare(want, got *image.NRGBA, limits picture.Limits) picture.Difference {
	if m.ofPage {
		return picture.CompareDrawn(want, got, limits)
	}
	return picture.Compare(want, got, limits)
}

func (m measure) difference(want, got *image.NRGBA) picture.Difference {
	difference := m.compare(want, got, m.limits())
	// A user who names a share accepts that much, whatever its shape.
	if m.ofPage && m.share == nil && difference.Mismatch == "" && difference.Off > 0 {
		difference.Mismatch = picture.SolidPatch(want, got, m.limits())
	}
	return difference
}

func (m measure) isBlank(pixels *image.NRGBA) bool { return picture.Plain(pixels, m.limits()) }

// isPlausible says whether an approximation could account for the difference.
func (m measure) isPlausible(want, got *image.NRGBA) bool {
	limits := m.limits()
	limits = picture.Limits{Tolerance: max(limits.Tolerance, approximatedTolerance), MaxOff: max(limits.MaxOff, maxApproximatedOff)}
	return (!m.isBlank(got) || m.isBlank(want)) && m.compare(want, got, limits).Mismatch == ""
}
