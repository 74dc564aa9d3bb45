// Package translator runs the page's GLSL translator in goja.
package translator

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/dop251/goja"
	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
)

// Job is a shader with its options, which mirror TranslateOptions in polyfills/glsl/types.ts.
type Job struct {
	Source string `json:"-"`
	Stage  string `json:"stage"`
	// Extensions is nil for all that the translator knows.
	Extensions   []string `json:"extensions,omitzero"`
	LoopCap      int      `json:"loopCap,omitzero"`
	ValidateOnly bool     `json:"validateOnly,omitzero"`
}

// Result holds the parts of a translation that the generator uses. Code is nil on an error.
type Result struct {
	Code           *string
	Diagnostics    []Diagnostic
	HostExtensions []string
	Approximations []Diagnostic
	Hidden         []HiddenInput
	Blocks         []Block
	Uniforms       []Variable
	Attributes     []Variable
	// PastLimit marks a shader that was refused before it was parsed.
	PastLimit bool `json:"-"`
}

// Diagnostic is a message about a shader. An approximation has only an ID, a line and a message.
type Diagnostic struct {
	ID, Severity         string
	Line, Column, Length int
	Message              string
}

// HiddenInput is an attribute or uniform that only the output has.
type HiddenInput struct {
	OutputName, Storage, Purpose, Sampler string
}

// Block is a uniform block, with the plain uniforms that stand for it.
type Block struct {
	Name    string
	Storage []struct{ OutputName string }
}

// Variable is one of the user's uniforms or attributes.
type Variable struct {
	Name, OutputName, Type string
	Used                   bool
	// Location is -1 for an attribute that has no layout qualifier.
	Location int
}

const (
	globalName = "translate"
	// goja's own limit is all of memory. The translator's limits keep it far below this one.
	maxCallDepth = 50_000
)

// programs holds each direction, by target version, compiled on first use and shared by all runtimes.
var programs = map[int]func() (*goja.Program, error){
	300: sync.OnceValues(func() (*goja.Program, error) { return compile("glsl-upgrade") }),
	100: sync.OnceValues(func() (*goja.Program, error) { return compile("glsl-downgrade") }),
}

func compile(feature string) (*goja.Program, error) {
	selection, err := features.Select([]features.Choice{{ID: feature, Reason: "requested"}}, nil)
	if err != nil {
		return nil, err
	}
	sources, err := bundle.NewSources(modules.Data{Selection: selection})
	if err != nil {
		return nil, err
	}
	module, err := sources.Bundle(bundle.Job{Entry: "api/translate-json.ts", Minify: true})
	if err != nil {
		return nil, err
	}
	script, err := module.Script(globalName)
	if err != nil {
		return nil, err
	}
	return goja.Compile(feature, string(script.Code), true)
}

// Run translates the jobs to version 100 or 300, on all cores. The results are in the jobs' order.
func Run(ctx context.Context, to int, jobs []Job) ([]Result, error) {
	if len(jobs) == 0 {
		return nil, nil
	}
	program, err := programs[to]()
	if err != nil {
		return nil, fmt.Errorf("loading the translator: %w", err)
	}
	results := make([]Result, len(jobs))
	// The longest go first, so that no core is left with one at the end.
	order := make([]int, len(jobs))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return len(jobs[b].Source) - len(jobs[a].Source) })
	queue := make(chan int, len(jobs))
	for _, i := range order {
		queue <- i
	}
	close(queue)

	// goja makes much garbage and keeps little, so collections would follow each other closely and
	// slow every core. Memory that is never touched spaces them out, without a process-wide setting.
	ballast := make([]byte, min(len(jobs), 48)<<20)
	defer runtime.KeepAlive(ballast)

	// Memory grows with the tokens in hand, so the longest shaders take turns.
	room := semaphore.NewWeighted(glsltext.MaxTokens)
	group, ctx := errgroup.WithContext(ctx)
	for range min(len(jobs), runtime.GOMAXPROCS(0)) {
		group.Go(func() error {
			vm := goja.New()
			vm.SetMaxCallStackSize(maxCallDepth)
			defer context.AfterFunc(ctx, func() { vm.Interrupt(ctx.Err()) })()
			if _, err := vm.RunProgram(program); err != nil {
				return fmt.Errorf("loading the translator: %w", err)
			}
			for i := range queue {
				tokens, refusal := checkLimits(jobs[i])
				if refusal != nil {
					results[i] = Result{Diagnostics: []Diagnostic{*refusal}, PastLimit: true}
					continue
				}
				if err := room.Acquire(ctx, tokens); err != nil {
					return err
				}
				err := translate(vm, to, jobs[i], &results[i])
				room.Release(tokens)
				if err != nil {
					return err
				}
			}
			return ctx.Err()
		})
	}
	return results, group.Wait()
}

// A shader in a script's string may have any line ends.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// checkLimits gives the number of tokens that a job takes, or the limit that it is past.
func checkLimits(job Job) (int64, *Diagnostic) {
	source := lineEnds.Replace(job.Source)
	checked := preprocess.Run(source, job.Extensions)
	if checked.Refusal == nil {
		return int64(checked.Tokens), nil
	}
	at := checked.Refusal.At
	line, column := glsltext.Position(source, at.Offset)
	return 0, &Diagnostic{Severity: "error", Line: line, Column: column, Length: at.End - at.Offset, Message: checked.Refusal.Message}
}

func translate(vm *goja.Runtime, to int, job Job, result *Result) error {
	options, err := json.Marshal(struct {
		Job
		To int `json:"to"`
	}{job, to})
	if err != nil {
		return err
	}
	function, _ := goja.AssertFunction(vm.Get(globalName))
	answer, err := function(goja.Undefined(), vm.ToValue(job.Source), vm.ToValue(string(options)))
	if _, overflowed := errors.AsType[*goja.StackOverflowError](err); overflowed {
		// Unlike a browser's, this overflow cannot be caught by the translator itself.
		result.Diagnostics = []Diagnostic{{Severity: "error", Message: "the shader nests too deeply; split its longest expression"}}
		return nil
	}
	if err != nil {
		return err
	}
	return json.Unmarshal([]byte(answer.String()), result)
}
