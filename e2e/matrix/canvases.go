package matrix

import (
	"fmt"
	"image"
	"slices"

	"github.com/webglshim/webglshim/e2e/internal/picture"
)

// seenCanvas is one picture of a run. page/survey.ts is the other side, and describes the fields.
type seenCanvas struct {
	Place     string `json:"place"`
	ID        string `json:"id"`
	Visible   bool   `json:"visible"`
	FromWebGL bool   `json:"fromWebGL"`
	Exact     bool   `json:"exact"`
	PNG       []byte `json:"png"`

	image *image.NRGBA
}

// name is empty for a scenario's only picture.
func (c seenCanvas) name() string {
	if c.ID == "" {
		return c.Place
	}
	return fmt.Sprintf("%s (#%.60s)", c.Place, c.ID)
}

// decodeCanvases reads the pictures of a user's page. The canvases that are in no document are told
// apart by their order, leaving out the empty ones with which pages and libraries try what a host can do.
func (o *observation) decodeCanvases(limits picture.Limits) (err error) {
	var kept []seenCanvas
	offscreen := 0
	for _, canvas := range o.Canvases {
		if canvas.image, err = picture.Decode(canvas.PNG); err != nil {
			return err
		}
		if canvas.Place == "" {
			if picture.Plain(canvas.image, limits) {
				continue
			}
			offscreen++
			canvas.Place = fmt.Sprint("offscreen canvas ", offscreen)
		}
		kept = append(kept, canvas)
	}
	o.Canvases = kept
	return nil
}

// canvases gives a page's canvases, or a scenario's picture as one.
func (o *observation) canvases() []seenCanvas {
	if o.image != nil {
		return []seenCanvas{{FromWebGL: true, image: o.image}}
	}
	return o.Canvases
}

// references leaves out the canvases that nobody sees and WebGL had no part in.
func (o *observation) references() []seenCanvas {
	return slices.DeleteFunc(slices.Clone(o.canvases()), func(c seenCanvas) bool { return !c.Visible && !c.FromWebGL })
}

func (o *observation) canvasAt(place string) (seenCanvas, bool) {
	for _, canvas := range o.canvases() {
		if canvas.Place == place {
			return canvas, true
		}
	}
	return seenCanvas{}, false
}
