package matrix

import (
	"cmp"
	"fmt"
	"image"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/picture"
)

const (
	maxConsoleLines = 50
	maxLineLength   = 2000
)

// observation is what one run showed. page/observation.ts is the other side.
type observation struct {
	Picture      *picture.Raw      `json:"picture"`
	Error        string            `json:"error"`
	Lacks        string            `json:"lacks"`
	TimedOut     bool              `json:"timedOut"`
	Approximated []Note            `json:"approximated"`
	Refused      []Note            `json:"refused"`
	Console      []browser.Message `json:"console"`
	// Harmless lists those of the approximations that cannot change a pixel.
	Harmless []Note `json:"harmless"`
	// Canvases and Unread come from users' pages only.
	Canvases []seenCanvas `json:"canvases"`
	Unread   []string     `json:"unread"`

	// image is a scenario's picture.
	image *image.NRGBA
	// sourceFile is one that a page asked for, and that needs a bundler.
	sourceFile string
	crashed    bool
	seconds    float64
}

// decode turns the picture that a scenario sent into the image.
func (o *observation) decode() {
	if o.Picture != nil {
		var err error
		if o.image, err = o.Picture.Image(); err != nil {
			o.Error = err.Error()
		}
	}
}

// shimMessage matches the shim's console lines, which are all that a worker leaves once it has ended.
var shimMessage = regexp.MustCompile(`(?s)^webglshim: ([a-z0-9-]+): (approximated: )?(.*)`)

// result fills in all that needs no comparison. The status is empty unless the run did not end.
func (o *observation) result() Result {
	result := Result{Seconds: o.seconds}
	for _, note := range o.Approximated {
		result.Approximated = appendNew(result.Approximated, note)
	}
	for _, note := range o.Refused {
		result.Refused = appendNew(result.Refused, note)
	}
	for _, message := range o.Console {
		if match := shimMessage.FindStringSubmatch(message.Text); match != nil && message.Level == "warning" {
			if note := (Note{Feature: match[1], Detail: match[3]}); match[2] != "" {
				result.Approximated = appendNew(result.Approximated, note)
			} else {
				result.Refused = appendNew(result.Refused, note)
			}
		}
		if len(result.Console) < maxConsoleLines {
			result.Console = appendNew(result.Console, fmt.Sprintf("%.*s", maxLineLength, message))
		}
	}
	switch {
	case o.crashed:
		result.Status, result.Problem = Crash, browser.ErrCrashed.Error()
	case o.TimedOut:
		result.Status, result.Problem = Timeout, browser.ErrTimedOut.Error()
	}
	return result
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// judgeNative says whether a native run can serve as the reference: then its status is Match.
func (m measure) judgeNative(native observation, pictures album) Result {
	result := native.result()
	result.NotCompared = slices.Clone(native.Unread)
	drew := false
	for _, canvas := range native.references() {
		id, blank := pictures.add(canvas.image), m.isBlank(canvas.image)
		shows := canvas.FromWebGL && !blank
		if result.Picture == "" || shows && !drew {
			result.Picture = id
		}
		drew = drew || shows
		if m.ofPage {
			result.Canvases = append(result.Canvases, Canvas{Name: canvas.name(), Picture: id})
			if blank {
				result.NotCompared = append(result.NotCompared, canvas.name()+": it is one colour natively")
			}
		}
	}
	failedLoad := slices.IndexFunc(native.Console, func(message browser.Message) bool {
		return message.FromBrowser && message.Level == "error"
	})
	if result.Status != "" {
		return result
	}
	result.Status = Error
	switch {
	case native.Lacks != "":
		result.Status, result.Problem = Unavailable, native.Error
	// A user's page may throw or miss a file, and still draw.
	case drew && (m.ofPage || native.Error == "" && failedLoad < 0):
		result.Status = Match
	case m.ofPage && native.unbuiltProblem() != "":
		result.Problem = native.unbuiltProblem()
	case native.Error != "":
		result.Problem = native.Error
	case failedLoad >= 0:
		result.Problem = native.Console[failedLoad].Text
	case m.ofPage:
		result.Problem = "WebGL drew one colour or none, so nothing was compared; " +
			"if the page fades in or starts late, let its clock run with --frame-step 100ms, or give it more --frames"
	default:
		result.Problem = "the picture is blank"
	}
	return result
}

// judge compares a run with the native one. The result's own picture is that of its worst canvas.
func (m measure) judge(native, got observation, pictures album) Result {
	result := got.result()
	if result.Status != "" {
		return result
	}
	degraded := slices.ContainsFunc(result.Approximated, func(note Note) bool { return !slices.Contains(got.Harmless, note) })
	var canvases []Canvas
	for _, reference := range native.references() {
		canvases = append(canvases, m.judgeCanvas(reference, got, degraded, pictures))
	}
	severity := map[Status]int{Approximated: 1, Wrong: 2}
	worst := slices.MaxFunc(canvases, func(a, b Canvas) int {
		return cmp.Or(severity[a.Status]-severity[b.Status], cmp.Compare(a.Off, b.Off))
	})
	result.Off, result.Picture, result.Difference = worst.Off, worst.Picture, worst.Difference
	mismatch := worst.Problem
	if m.ofPage {
		result.Canvases, mismatch = canvases, worst.Name+": "+mismatch
	}
	threw := got.Error != "" && (native.Error == "" || worst.Status != Match && got.Error != native.Error)
	switch {
	case !threw && worst.Status == Match:
		result.Status = Match
	case got.Lacks != "":
		result.Status, result.Problem = Unavailable, got.Error
	case len(result.Refused) > 0:
		result.Status, result.Problem = Refused, result.Refused[0].String()
	case threw:
		result.Status, result.Problem = Error, got.Error
	default:
		result.Status, result.Problem = worst.Status, mismatch
	}
	return result
}

// judgeCanvas compares one canvas. degraded says that the run has an approximation that can change pixels.
func (m measure) judgeCanvas(reference seenCanvas, got observation, degraded bool, pictures album) Canvas {
	result := Canvas{Name: reference.name(), Status: Wrong}
	canvas, found := got.canvasAt(reference.Place)
	if !found {
		result.Problem = "there is no picture"
		return result
	}
	difference := m.difference(reference.image, canvas.image)
	result.Picture, result.Problem = pictures.add(canvas.image), difference.Mismatch
	if result.Off = difference.Off; result.Off > 0 {
		result.Difference = pictures.add(difference.Image)
	}
	switch {
	case reference.Visible && !canvas.Visible:
		result.Problem = "it is hidden"
	case difference.Mismatch == "":
		result.Status = Match
	case degraded && !canvas.Exact && m.isPlausible(reference.image, canvas.image):
		result.Status = Approximated
	}
	return result
}

// rules turn statuses into verdicts.
type rules struct {
	// strict fails all but a match.
	strict bool
	// realDevice says that any host may lack extensions, even one that hides none.
	realDevice bool
	tolerance  tolerance
}

func (r rules) failed(subject subject, host browser.Host, cell Cell) bool {
	status := cell.With.Status
	switch {
	case status == Match:
		return false
	case r.strict:
		return true
	case status == Approximated:
		return false
	case status == Refused:
		// For a scenario a refusal is the documented behaviour, unless the host can do it alone.
		// A user's page is broken by it.
		return subject.isPage() || cell.Without.Status == Match
	case status == Unavailable:
		// Otherwise the shim could pass by hiding extensions.
		return cell.Without.Status == Match || !r.realDevice && !host.Bare && host.Missing == nil && host.Device == nil
	}
	return true
}

// storedReference is the picture that Chrome draws natively. A test keeps these current.
func storedReference(scenario subject) (reference observation, err error) {
	file, err := embedded.ReadFile("scenarios/" + scenario.id() + ".png")
	if err == nil {
		reference.image, err = picture.Decode(file)
	}
	return reference, err
}

// observer runs the subject of a row on a host.
type observer func(host browser.Host, withShim bool) (observation, error)

// judgeRow runs a subject on each host, unless the native run is of no use.
func (r rules) judgeRow(subject subject, native observation, hosts []browser.Host, observe observer, pictures album) (Row, error) {
	row := Row{Position: subject.position, Feature: subject.feature, Name: subject.name, Summary: subject.summary}
	m := measure{tolerance: r.tolerance, ofPage: subject.isPage()}
	// The devices that need the shim are those that cannot draw the native picture.
	if r.realDevice && !subject.isPage() && m.judgeNative(native, album{}).Status != Match {
		var err error
		if native, err = storedReference(subject); err != nil {
			return row, err
		}
		row.Stored = true
	}
	row.Native = m.judgeNative(native, pictures)
	for _, host := range hosts {
		cell := Cell{Host: host.Name}
		if row.Native.Status != Match {
			cell.With = Result{Status: NoReference, Problem: "natively: " + strings.TrimSpace(row.Native.Problem)}
			cell.Failed = row.Native.Status != Unavailable || r.strict
			if row.Native.Status == Unavailable {
				cell.With.Status = Unavailable
			}
			cell.Without = cell.With
			row.Cells = append(row.Cells, cell)
			continue
		}
		without, withoutErr := observe(host, false)
		with, withErr := observe(host, true)
		if err := cmp.Or(withoutErr, withErr); err != nil {
			return row, err
		}
		cell.Without, cell.With = m.judge(native, without, pictures), m.judge(native, with, pictures)
		cell.Failed = r.failed(subject, host, cell)
		row.Cells = append(row.Cells, cell)
	}
	return row, nil
}
