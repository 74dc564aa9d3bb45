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
	// These keep an approximation from excusing a picture that is simply broken: all of it may be a
	// little off, as a dimmer one is, but only this share may be off by more than the tolerance.
	maxApproximatedOff    = 0.25
	approximatedTolerance = 64
	maxConsoleLines       = 50
	maxLineLength         = 2000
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
	// Region and MayHaveDrawn come from users' pages only.
	Region       [4]int `json:"region"`
	MayHaveDrawn bool   `json:"mayHaveDrawn"`

	image   *image.NRGBA
	crashed bool
	seconds float64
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

// shimMessage matches the shim's console lines, which are all that a worker or an iframe leaves.
var shimMessage = regexp.MustCompile(`(?s)^webglshim: ([a-z0-9-]+): (approximated: )?(.*)`)

// result fills in all that needs no comparison. The status is empty unless the run did not end.
func (o *observation) result(pictures album) Result {
	result := Result{Picture: pictures.add(o.image), Seconds: o.seconds}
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
func judgeNative(native observation, pictures album) Result {
	result := native.result(pictures)
	blank := native.image == nil || picture.Blank(native.image)
	failedLoad := slices.IndexFunc(native.Console, func(message browser.Message) bool {
		return message.FromBrowser && message.Level == "error"
	})
	switch {
	case result.Status != "":
	case native.Lacks != "":
		result.Status, result.Problem = Unavailable, native.Error
	// A user's page may throw or miss a file and still draw, or draw one colour, but not both.
	case native.Error != "" && (blank || !native.MayHaveDrawn):
		result.Status, result.Problem = Error, native.Error
	case failedLoad >= 0 && (blank || !native.MayHaveDrawn):
		result.Status, result.Problem = Error, native.Console[failedLoad].Text
	case blank && !native.MayHaveDrawn:
		result.Status, result.Problem = Error, "the picture is blank"
	default:
		result.Status = Match
	}
	return result
}

// judge compares a run with the native one.
func judge(native, got observation, pictures album) Result {
	result := got.result(pictures)
	if result.Status != "" {
		return result
	}
	mismatch := "there is no picture"
	if got.image != nil {
		difference := picture.Compare(native.image, got.image, picture.DefaultLimits())
		if mismatch, result.Off = difference.Mismatch, difference.Off; result.Off > 0 {
			result.Difference = pictures.add(difference.Image)
		}
	}
	threw := got.Error != "" && (native.Error == "" || mismatch != "" && got.Error != native.Error)
	switch {
	case !threw && mismatch == "":
		result.Status = Match
	case got.Lacks != "":
		result.Status, result.Problem = Unavailable, got.Error
	case len(result.Refused) > 0:
		result.Status, result.Problem = Refused, result.Refused[0].String()
	case threw:
		result.Status, result.Problem = Error, got.Error
	case got.image != nil && explains(result.Approximated, native, got):
		result.Status, result.Problem = Approximated, mismatch
	default:
		result.Status, result.Problem = Wrong, mismatch
	}
	return result
}

// explains says whether the approximations of a run can account for its difference.
func explains(approximations []Note, native, got observation) bool {
	changesPixels := slices.ContainsFunc(approximations, func(note Note) bool { return !slices.Contains(got.Harmless, note) })
	limits := picture.Limits{Tolerance: approximatedTolerance, MaxOff: maxApproximatedOff}
	return changesPixels && !picture.Blank(got.image) && picture.Compare(native.image, got.image, limits).Mismatch == ""
}

// rules turn statuses into verdicts.
type rules struct {
	// strict fails all but a match.
	strict bool
	// realDevice says that any host may lack extensions, even one that hides none.
	realDevice bool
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
	// The devices that need the shim are those that cannot draw the native picture.
	if r.realDevice && !subject.isPage() && judgeNative(native, album{}).Status != Match {
		var err error
		if native, err = storedReference(subject); err != nil {
			return row, err
		}
		row.Stored = true
	}
	row.Native = judgeNative(native, pictures)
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
		cell.Without, cell.With = judge(native, without, pictures), judge(native, with, pictures)
		cell.Failed = r.failed(subject, host, cell)
		row.Cells = append(row.Cells, cell)
	}
	return row, nil
}
