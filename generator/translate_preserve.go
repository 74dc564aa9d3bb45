package generator

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/migrate"
	"github.com/webglshim/webglshim/generator/internal/translator"
)

// migration is a shader whose text is edited in place, with the translator's view of that.
type migration struct {
	*shaderSource
	plan   migrate.Result
	trials []*trial
}

// trial is one configuration of a shader, before and after the edits.
type trial struct {
	migrate.Configuration
	extensions    []string
	before, after translator.Result
}

// preserve migrates shaders of GLSL ES 100, and has the translator check the results.
func preserve(ctx context.Context, sources []*shaderSource) error {
	var migrations []*migration
	var trials []*trial
	for _, source := range sources {
		if err := ctx.Err(); err != nil {
			return err
		}
		extensions := source.options.Extensions
		m := &migration{shaderSource: source, plan: migrate.Plan(source.unit.Text, source.Stage, extensions)}
		migrations = append(migrations, m)
		if m.plan.IsPart || m.isIncomplete {
			continue
		}
		for _, configuration := range migrate.Configurations(source.unit.Text, m.plan, source.Stage, extensions) {
			m.trials = append(m.trials, &trial{Configuration: configuration, extensions: extensions})
		}
		trials = append(trials, m.trials...)
	}
	if err := check(ctx, trials, func(t *trial) (string, []string, *translator.Result) { return t.After, nil, &t.after }); err != nil {
		return err
	}
	// Under guessed macros, the source matters only to tell whether the edits are at fault.
	trials = slices.DeleteFunc(trials, func(t *trial) bool { return t.Macros != "" && t.after.Code != nil })
	if err := check(ctx, trials, func(t *trial) (string, []string, *translator.Result) { return t.Before, t.extensions, &t.before }); err != nil {
		return err
	}
	for _, m := range migrations {
		m.conclude()
	}
	return nil
}

// check has the translator check one side of each trial.
func check(ctx context.Context, trials []*trial, side func(*trial) (source string, extensions []string, answer *translator.Result)) error {
	jobs, answers := make([]translator.Job, len(trials)), make([]*translator.Result, len(trials))
	for i, tried := range trials {
		jobs[i] = translator.Job{Stage: tried.Stage, ValidateOnly: true}
		jobs[i].Source, jobs[i].Extensions, answers[i] = side(tried)
	}
	results, err := translator.Run(ctx, 300, jobs)
	for i, result := range results {
		*answers[i] = result
	}
	return err
}

func (m *migration) conclude() {
	for _, tried := range m.trials {
		if m.judge(tried); m.failed() {
			return
		}
	}
	for _, warning := range m.plan.Warnings {
		m.sayOnce(severityWarning, warning)
	}
	for _, note := range m.plan.Notes {
		m.sayAt(severityNote, note.At, note.Message)
	}
	for _, note := range m.unit.Notes {
		m.say(severityNote, note)
	}
	m.warnOfUnresolvedIncludes()
	if m.plan.IsPart {
		m.say(severityNote, "has no main(), so it was migrated as a part of a shader, unchecked and with no #version line; to check it, give the rest with --prelude")
	}
	if !m.plan.IsPart && !m.isIncomplete && len(m.trials) == 0 {
		m.say(severityWarning, "no branch with main() is in force, so the output is unchecked; choose one with -D")
	}
	if !m.options.Separate && m.unit.HasIncludes {
		m.say(severityNote, "the output holds the text of the included files; to keep the #include lines and migrate those files too, add --separate")
	}
	m.finish(m.plan.Edits)
}

// judge reports a fault under the user's own macros as an error. Under others, it warns of what the edits broke.
func (m *migration) judge(tried *trial) {
	isOwn := tried.Macros == ""
	if isOwn {
		for _, found := range tried.before.Diagnostics {
			offset := tried.OffsetInBefore(found.Line, found.Column)
			m.sayAt(found.Severity, glsltext.Token{Offset: offset, End: offset + found.Length}, commandRemedies.Replace(found.Message))
		}
	}
	if tried.before.Code == nil || tried.after.Code != nil {
		return
	}
	found := tried.after.Diagnostics[len(tried.after.Diagnostics)-1]
	offset := tried.OffsetInAfter(found.Line, found.Column)
	cause, _, _ := strings.Cut(found.Message, ";")
	problem := glsltext.Problem{
		At:      glsltext.Token{Offset: offset, End: offset + 1},
		Message: fmt.Sprintf("this cannot be migrated in place (%s); rewrite it, or translate without --preserve", cause),
	}
	// The plan knows the remedy for what it foresaw.
	if i := slices.IndexFunc(m.plan.Warnings, func(w glsltext.Problem) bool { return m.shareLine(w.At.Offset, offset) }); i >= 0 {
		problem = m.plan.Warnings[i]
	}
	if isOwn {
		m.sayAt(severityError, problem.At, problem.Message)
	} else {
		problem.Message = "with " + tried.Macros + ", " + problem.Message
		m.sayOnce(severityWarning, problem)
	}
}

func (m *migration) shareLine(a, b int) bool {
	return !strings.Contains(m.unit.Text[min(a, b):max(a, b)], "\n")
}

// sayOnce leaves out a problem at a place that has a message already.
func (m *migration) sayOnce(severity string, problem glsltext.Problem) {
	if len(m.Diagnostics) > maxMessages {
		return
	}
	diagnostic := m.diagnosticAt(severity, problem.At, problem.Message)
	if !slices.ContainsFunc(m.Diagnostics, func(d Diagnostic) bool { return d.Place == diagnostic.Place }) {
		m.add(diagnostic)
	}
}

// warnOfUnresolvedIncludes is about branches that are not in force, as any other has failed the shader.
func (m *migration) warnOfUnresolvedIncludes() {
	for _, line := range glsltext.Tokenize(m.unit.Text).Lines {
		if line.Directive() == "include" && m.unit.Unresolved(line) != "" {
			m.sayAt(severityWarning, line.Span(), m.unit.Unresolved(line))
		}
	}
}
