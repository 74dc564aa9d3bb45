package matrix

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"testing"
)

var white = color.NRGBA{R: 255, G: 255, B: 255, A: 255}

type paint func(*image.NRGBA)

func black(pixels *image.NRGBA) { draw.Draw(pixels, pixels.Rect, image.Black, image.Point{}, draw.Src) }

// sky has no background: no colour covers much of it.
func sky(pixels *image.NRGBA) {
	for y := range pixels.Rect.Dy() {
		for x := range pixels.Rect.Dx() {
			pixels.SetNRGBA(x, y, color.NRGBA{G: uint8(x / 4), B: uint8(y / 2), A: 255})
		}
	}
}

func box(width, height int, colour color.NRGBA) paint {
	return func(pixels *image.NRGBA) {
		draw.Draw(pixels, image.Rect(0, 0, width, height), image.NewUniform(colour), image.Point{}, draw.Src)
	}
}

func square(side int, colour color.NRGBA) paint { return box(side, side, colour) }

func scene(paints ...paint) *image.NRGBA {
	pixels := image.NewNRGBA(image.Rect(0, 0, 400, 300))
	for _, each := range paints {
		each(pixels)
	}
	return pixels
}

// showing is a run of a page with these WebGL canvases.
func showing(pictures ...*image.NRGBA) (seen observation) {
	for index, pixels := range pictures {
		seen.Canvases = append(seen.Canvases, seenCanvas{Place: fmt.Sprint("canvas ", index+1), Visible: true, FromWebGL: true, image: pixels})
	}
	return seen
}

func TestAPageIsMeasuredAgainstWhatItDrew(t *testing.T) {
	thing, dimmed := square(30, white), square(30, color.NRGBA{R: 235, G: 235, B: 235, A: 255})
	degraded := func(seen observation, exact ...bool) observation {
		seen.Approximated = []Note{{Feature: "textures", Detail: "less"}}
		for index, is := range exact {
			seen.Canvases[index].Exact = is
		}
		return seen
	}
	lit := scene(black, thing)
	for name, each := range map[string]struct {
		native, got observation
		tolerance   string
		want        Status
	}{
		"a speck on a thing":                 {showing(lit), showing(scene(black, thing, square(3, color.NRGBA{A: 255}))), "", Match},
		"a thin thing is missing":            {showing(scene(black, box(300, 2, white))), showing(scene(black)), "", Wrong},
		"a thing too many":                   {showing(lit), showing(scene(black, thing, box(300, 1, white))), "", Wrong},
		"a thing is missing from a gradient": {showing(scene(sky, thing)), showing(scene(sky)), "", Wrong},
		"unless that share is accepted":      {showing(scene(sky, thing)), showing(scene(sky)), "1%", Match},
		"a line on a gradient":               {showing(scene(sky)), showing(scene(sky, box(300, 2, white))), "", Match},
		"a dimmer thing":                     {showing(lit), showing(scene(black, dimmed)), "", Wrong},
		"within a wider tolerance":           {showing(lit), showing(scene(black, dimmed)), "20", Match},
		"or by an approximation":             {showing(lit), degraded(showing(scene(black, dimmed))), "", Approximated},
		"but not by another canvas's":        {showing(lit, lit), degraded(showing(lit, scene(black, dimmed)), false, true), "", Wrong},
		"which never loses half of a thing":  {showing(lit), degraded(showing(scene(black, box(30, 15, white)))), "", Wrong},
		"a second canvas is gone":            {showing(lit, lit), showing(lit), "", Wrong},
		"an empty canvas gains a thing":      {showing(lit, scene(black)), showing(lit, lit), "", Wrong},
	} {
		given, err := parseTolerance(each.tolerance)
		if err != nil {
			t.Fatal(err)
		}
		if got := (measure{tolerance: given, ofPage: true}).judge(each.native, each.got, album{}); got.Status != each.want {
			t.Errorf("%s: got %s (%s), want %s", name, got.Status, got.Problem, each.want)
		}
	}
}
