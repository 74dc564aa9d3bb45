package generator

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/compose"
	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/translator"
	"github.com/webglshim/webglshim/internal/webgl"
)

// MaxShaderSize is the most bytes of a shader's file.
const MaxShaderSize = compose.MaxFileSize

// Shader is a shader file.
type Shader struct {
	// Name stands for it in diagnostics. Files that it includes are looked for beside that path.
	Name string
	// Source is its bytes, in any common encoding and with any line ends.
	Source []byte
	// Stage is "vertex" or "fragment". Empty means the one that Name shows, or else Source.
	Stage string
}

// TranslateOptions says what to translate shaders to.
type TranslateOptions struct {
	// To is the GLSL ES version of the output: 100 or 300.
	To int
	// Extensions lists the WebGL1 extensions that the host has. Nil means all; an empty list, none.
	Extensions []string
	// LoopCap is the most times that a loop without constant bounds runs in GLSL ES 100. 0 means 65535.
	LoopCap int
	// Defines lists macros, each as NAME, which is 1, or as NAME=VALUE.
	Defines []string
	// IncludeDirs lists the folders in which #include looks, besides that of the including file.
	// Nil means that no file is read. Otherwise a shader can include any file that the process can read.
	IncludeDirs []string
	// Prelude goes before each shader, under its #version line. Its Stage is ignored.
	Prelude *Shader
	// Preserve edits the shader's own text, and so keeps its comments, macros and conditionals. To must be 300.
	Preserve bool
	// Separate, with Preserve, leaves Defines, Prelude and included files out of the code. #include lines stay.
	Separate bool
}

// Translation is the outcome for one shader.
type Translation struct {
	// Code is empty if there is an error among the diagnostics.
	Code string
	// Stage is empty if it could not be told.
	Stage string
	// Diagnostics has a warning for each approximation and for what the output drops, and a note
	// for each thing that the output needs of the page.
	Diagnostics []Diagnostic
	// Parts has the prelude and the included files, each under its path. Their contents are set
	// with Separate alone, and are then migrated as this shader needs them.
	Parts []File
}

// Translate converts shaders between GLSL ES 100 and 300, in parallel, with the translator that
// bundles use. The results are in the shaders' order. A fault in a shader is a diagnostic, not an error.
func Translate(ctx context.Context, shaders []Shader, options TranslateOptions) ([]Translation, error) {
	composing, err := options.resolve()
	if err != nil {
		return nil, err
	}
	translations := make([]Translation, len(shaders))
	var plain, preserved []*shaderSource
	for i, shader := range shaders {
		if shader.Stage != "" && shader.Stage != glsltext.Vertex && shader.Stage != glsltext.Fragment {
			return nil, fmt.Errorf("unknown stage %q; use vertex or fragment", shader.Stage)
		}
		source := &shaderSource{Translation: &translations[i], name: shader.Name, options: &options}
		switch err := errors.Join(source.read(shader, composing), ctx.Err()); {
		case err != nil:
			return nil, err
		case source.failed():
		case options.Preserve && source.version == 100:
			preserved = append(preserved, source)
		default:
			plain = append(plain, source)
		}
	}

	jobs := make([]translator.Job, len(plain))
	for i, source := range plain {
		jobs[i] = translator.Job{Source: source.input(), Stage: source.Stage, Extensions: options.Extensions, LoopCap: options.LoopCap}
	}
	results, err := translator.Run(ctx, options.To, jobs)
	if err != nil {
		return nil, err
	}
	for i, result := range results {
		plain[i].record(result)
	}
	if err := preserve(ctx, preserved); err != nil {
		return nil, err
	}
	return translations, nil
}

// resolve checks the options, spells the extensions as the registry does, and gives what goes with each shader.
func (o *TranslateOptions) resolve() (composing compose.Options, err error) {
	switch {
	case o.To != 100 && o.To != 300:
		return composing, fmt.Errorf("cannot translate to version %d; use 100 or 300", o.To)
	case o.LoopCap < 0 || o.LoopCap > math.MaxInt32:
		return composing, fmt.Errorf("loop cap %d is out of range; use 1 to %d", o.LoopCap, math.MaxInt32)
	case o.Preserve && o.To != 300:
		return composing, errors.New("--preserve works only with --to 300, since going down rebuilds loops, integers and arrays; drop it")
	case o.Separate && !o.Preserve:
		return composing, errors.New("--separate needs --preserve; add that, or drop it")
	case o.Prelude != nil && len(o.Prelude.Source) > MaxShaderSize:
		return composing, fmt.Errorf("the prelude %s", tooLargeForShader)
	}
	if o.Extensions, err = registryNames(o.Extensions); err != nil {
		return composing, err
	}
	composing.IncludeDirs = o.IncludeDirs
	if o.Prelude != nil {
		composing.Prelude = compose.NewFile(o.Prelude.Name, o.Prelude.Source)
	}
	composing.Defines, err = compose.Defines(o.Defines, o.Preserve)
	return composing, err
}

// registryNames keeps nil apart from an empty list.
func registryNames(names []string) ([]string, error) {
	spelled := slices.Clone(names)
	for i, name := range names {
		index := slices.IndexFunc(webgl.Extensions, func(e webgl.Extension) bool { return strings.EqualFold(e.Name, strings.TrimSpace(name)) })
		if index < 0 {
			return nil, fmt.Errorf("unknown extension %q; use the name that getExtension takes, such as OES_standard_derivatives or WEBGL_draw_buffers", name)
		}
		spelled[i] = webgl.Extensions[index].Name
	}
	return spelled, nil
}
