package matrix

import (
	"cmp"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/e2e/internal/pagescript"
)

// htmlReport is the report, arranged for templates/report.html.tmpl.
type htmlReport struct {
	*Report
	Verdict  string
	Settings string
	Tallies  []tally
	Columns  []htmlColumn
	Groups   []htmlGroup
	// Failed lists the cells that failed.
	Failed []htmlCell
	// Images holds each picture once, as the background of a class.
	Images     []*htmlImage
	Script     template.JS
	ScriptHash string
}

type htmlColumn struct {
	Name  string
	Lacks []string
	// With and Without count the matches.
	With, Without int
}

type htmlGroup struct {
	Name string
	Rows []htmlRow
}

type htmlRow struct {
	Row
	Thumbnail *htmlImage
	Cells     []htmlCell
}

type htmlCell struct {
	Cell
	Row           Row
	ID            string
	Word, Unaided wording
	Canvases      []htmlCanvas
	Consoles      []htmlConsole
}

// htmlCanvas is a row of pictures. That of a scenario has no name.
type htmlCanvas struct {
	Name, Problem string
	Figures       []htmlFigure
}

type htmlFigure struct {
	Caption, Instead string
	Image            *htmlImage
}

type htmlConsole struct {
	Caption string
	Lines   []string
}

type htmlImage struct {
	Picture
	Class string
	URL   template.URL
}

func (r *Report) writeHTML(w io.Writer) error {
	script, err := pagescript.Compile(embedded, "page/report.ts", nil)
	if err != nil {
		return err
	}
	hash := sha256.Sum256([]byte(script))
	page := htmlReport{
		Report: r, Verdict: r.verdict(), Settings: r.settings(), Tallies: r.tallies(),
		Script:     template.JS(script), //nolint:gosec // Compiled from our own source.
		ScriptHash: base64.StdEncoding.EncodeToString(hash[:]),
	}
	images := map[string]*htmlImage{}
	for index, id := range slices.Sorted(maps.Keys(r.Pictures)) {
		url := template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(r.Pictures[id].PNG)) //nolint:gosec // Only base64 follows.
		images[id] = &htmlImage{Picture: r.Pictures[id], Class: fmt.Sprint("p", index), URL: url}
		page.Images = append(page.Images, images[id])
	}
	for _, host := range r.Hosts {
		parts := strings.Split(host, ":-")
		page.Columns = append(page.Columns, htmlColumn{Name: parts[0], Lacks: parts[1:]})
	}
	for index, row := range r.Rows {
		page.addRow(index, row, images)
	}
	return pages.ExecuteTemplate(w, "report.html.tmpl", page)
}

func (p *htmlReport) addRow(index int, row Row, images map[string]*htmlImage) {
	shown := htmlRow{Row: row, Thumbnail: images[row.Native.Picture]}
	for column, cell := range row.Cells {
		detail := newHTMLCell(row, cell, images)
		detail.ID = fmt.Sprintf("cell-%d-%d", index+1, column+1)
		shown.Cells = append(shown.Cells, detail)
		if cell.Failed {
			p.Failed = append(p.Failed, detail)
		}
		if cell.With.Status == Match {
			p.Columns[column].With++
		}
		if cell.Without.Status == Match {
			p.Columns[column].Without++
		}
	}
	if name := cmp.Or(row.Feature, "your pages"); len(p.Groups) == 0 || p.Groups[len(p.Groups)-1].Name != name {
		p.Groups = append(p.Groups, htmlGroup{Name: name})
	}
	last := &p.Groups[len(p.Groups)-1]
	last.Rows = append(last.Rows, shown)
}

func newHTMLCell(row Row, cell Cell, images map[string]*htmlImage) htmlCell {
	shown := htmlCell{Cell: cell, Row: row, Word: wordingOf(cell.With.Status), Unaided: wordingOf(cell.Without.Status)}
	for index := range max(len(row.Native.Canvases), 1) {
		shown.Canvases = append(shown.Canvases, newHTMLCanvas(row, cell, index, images))
	}
	shown.Consoles = slices.DeleteFunc([]htmlConsole{
		{"Console with the shim", cell.With.Console},
		{"Console without the shim", cell.Without.Console},
		{"Native console", row.Native.Console},
	}, func(console htmlConsole) bool { return len(console.Lines) == 0 })
	return shown
}

func newHTMLCanvas(row Row, cell Cell, index int, images map[string]*htmlImage) htmlCanvas {
	reference, with := row.Native.canvas(index), cell.With.canvas(index)
	native := htmlFigure{Caption: "Native", Image: images[reference.Picture], Instead: "no picture"}
	if row.Stored {
		native.Caption = "Native, stored"
	}
	difference := htmlFigure{Caption: "Difference", Image: images[with.Difference], Instead: "nothing to compare"}
	if difference.Image != nil {
		difference.Caption = fmt.Sprintf("Difference: %.2f%%", 100*with.Off)
	} else if with.Status == Match {
		difference.Instead = "no pixel is off"
	}
	return htmlCanvas{Name: reference.Name, Problem: with.Problem, Figures: []htmlFigure{
		native,
		{Caption: "With the shim", Image: images[with.Picture], Instead: "no picture"},
		difference,
		{Caption: "Without the shim", Image: images[cell.Without.canvas(index).Picture], Instead: "no picture"},
	}}
}

// canvas gives the run as a whole if it has no list of canvases.
func (r Result) canvas(index int) Canvas {
	if index < len(r.Canvases) {
		return r.Canvases[index]
	}
	return Canvas{Status: r.Status, Off: r.Off, Picture: r.Picture, Difference: r.Difference}
}
