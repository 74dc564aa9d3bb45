package matrix

import (
	"cmp"
	"encoding/xml"
	"io"
	"slices"
	"strings"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Seconds float64       `xml:"time,attr"`
	Failure *junitMessage `xml:"failure"`
	Skipped *junitMessage `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitMessage struct {
	Type    Status `xml:"type,attr,omitempty"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// writeJUnit writes a suite for each host. A refusal that is no failure counts as skipped.
func (r *Report) writeJUnit(w io.Writer) error {
	all := junitSuites{Name: "webglshim matrix"}
	for column, host := range r.Hosts {
		suite := junitSuite{Name: host}
		for _, row := range r.Rows {
			each := newJUnitCase(row, row.Cells[column])
			suite.Cases = append(suite.Cases, each)
			suite.count(each)
			all.count(each)
		}
		all.Suites = append(all.Suites, suite)
	}
	contents, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(contents)+"\n")
	}
	return err
}

func newJUnitCase(row Row, cell Cell) junitCase {
	with := cell.With
	output := slices.Clone(cell.Syntax)
	for _, problem := range row.Native.NotCompared {
		output = append(output, "not compared: "+problem)
	}
	for _, note := range with.Approximated {
		output = append(output, "approximated: "+note.String())
	}
	each := junitCase{
		Class: cell.Host + "." + cmp.Or(row.Feature, "pages"), Name: row.Name, Seconds: with.Seconds,
		Output: strings.Join(append(output, with.Console...), "\n"),
	}
	switch {
	case cell.Failed:
		problem := cmp.Or(with.Problem, strings.Join(cell.Syntax, "\n"))
		each.Failure = &junitMessage{Type: with.Status, Message: problem, Text: problem}
	case with.Status == Refused || with.Status == Unavailable:
		each.Skipped = &junitMessage{Message: string(with.Status) + ": " + with.Problem}
	}
	return each
}

func (c *junitCounts) count(each junitCase) {
	c.Tests++
	if each.Failure != nil {
		c.Failures++
	}
	if each.Skipped != nil {
		c.Skipped++
	}
}
