package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/outdir"
	"github.com/webglshim/webglshim/internal/textfile"
)

const (
	standardInput     = "-"
	standardInputName = "<stdin>"
)

func translateCommand() *cobra.Command {
	var options generator.TranslateOptions
	var stage, out, prelude string
	command := &cobra.Command{
		Use:   "translate --to 100|300 FILE...",
		Short: "Translate shaders between GLSL ES 100 and 300",
		Example: `  webglshim translate --to 300 water.frag
  webglshim translate --to 300 --preserve --separate -I shaders/lib --out ported shaders/*.frag
  webglshim translate --to 100 -D USE_MAP -D LIGHTS=4 --prelude engine.glsl water.frag
  webglshim translate --to 100 --out legacy shaders/*.vert shaders/*.frag
  cat water.glsl | webglshim translate --to 100 --stage fragment --extensions none -`,
		RunE: func(command *cobra.Command, files []string) error {
			if err := checkTranslateFlags(command, files, options.LoopCap, out); err != nil {
				return err
			}
			if command.Flags().Changed("extensions") {
				options.Extensions = slices.DeleteFunc(append([]string{}, options.Extensions...), func(name string) bool { return name == "none" })
			}
			if err := readCompanions(command, &options, prelude); err != nil {
				return err
			}
			return translateFiles(command, distinct(files), stage, out, options)
		},
	}
	flags := command.Flags()
	flags.IntVar(&options.To, "to", 0, "GLSL ES `version` of the output: 100 or 300")
	flags.StringVar(&stage, "stage", "", "`stage` of every file: vertex or fragment (default: by each file's name, or else its contents)")
	flags.StringVar(&out, "out", "", "`folder` to write to (default: standard output)")
	flags.StringSliceVar(&options.Extensions, "extensions", nil, "comma-separated `names` of the WebGL1 host's extensions, or none (default all)")
	flags.IntVar(&options.LoopCap, "loop-cap", 0, "most `iterations` of a loop without constant bounds in GLSL ES 100 (default 65535)")
	flags.BoolVar(&options.Preserve, "preserve", false, "with --to 300, edit the text in place, and keep its comments, macros and #ifdef branches")
	flags.BoolVar(&options.Separate, "separate", false, "with --preserve, keep #include lines, leave -D and the prelude out, and write each file apart")
	flags.StringArrayVarP(&options.Defines, "define", "D", nil, "define a `macro`, as NAME or NAME=VALUE; repeatable")
	flags.StringArrayVarP(&options.IncludeDirs, "include-dir", "I", nil, "`folder` in which #include looks, besides the including file's; repeatable")
	flags.StringVar(&prelude, "prelude", "", "`file` to put before each shader, under its #version line")
	return command
}

// readCompanions reads the prelude, and checks the folders for includes.
func readCompanions(command *cobra.Command, options *generator.TranslateOptions, prelude string) error {
	for _, folder := range options.IncludeDirs {
		if info, err := os.Stat(folder); err != nil {
			return fmt.Errorf("-I %s: %w", folder, textfile.Explain(err))
		} else if !info.IsDir() {
			return fmt.Errorf("-I %s: is a file; name its folder, or give it with --prelude", folder)
		}
	}
	// Without a list, not even files beside the shader would be read.
	options.IncludeDirs = append([]string{}, options.IncludeDirs...)
	if !command.Flags().Changed("prelude") {
		return nil
	}
	read, err := readShader(command, prelude)
	if err != nil {
		return fmt.Errorf("--prelude %s: %w", prelude, err)
	}
	options.Prelude = &read
	return nil
}

func checkTranslateFlags(command *cobra.Command, files []string, loopCap int, out string) error {
	switch given := command.Flags().Changed; {
	case !given("to"):
		return errors.New("--to is missing; use --to 100 for WebGL1 or --to 300 for WebGL2")
	case len(files) == 0:
		return errors.New("nothing to translate; name shader files, or - for standard input")
	case given("loop-cap") && loopCap < 1:
		return errors.New("--loop-cap must be at least 1")
	case given("out") && out == "":
		return errors.New("--out is empty; name a folder, or drop the flag to print")
	}
	return nil
}

// distinct drops the repeats that overlapping wildcards make.
func distinct(files []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(files, func(name string) bool {
		repeated := seen[filepath.Clean(name)]
		seen[filepath.Clean(name)] = true
		return repeated
	})
}

// translateFiles goes on past a file that fails, and gives the results of the others.
func translateFiles(command *cobra.Command, files []string, stage, out string, options generator.TranslateOptions) error {
	ctx, stderr := command.Context(), command.ErrOrStderr()
	var shaders []generator.Shader
	for _, name := range files {
		shader, err := readShader(command, name)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			fmt.Fprintln(stderr, generator.Diagnostic{Severity: "error", Message: err.Error(), Place: generator.Place{File: shader.Name}})
			continue
		}
		shader.Stage = stage
		shaders = append(shaders, shader)
	}
	translations, err := generator.Translate(ctx, shaders, options)
	if err != nil {
		return err
	}

	var done []translated
	// Shaders that share a file share its messages.
	printed := map[generator.Diagnostic]bool{}
	for i, translation := range translations {
		for _, diagnostic := range translation.Diagnostics {
			if !printed[diagnostic] {
				printed[diagnostic] = true
				fmt.Fprintln(stderr, diagnostic)
			}
		}
		if !slices.ContainsFunc(translation.Diagnostics, func(d generator.Diagnostic) bool { return d.Severity == "error" }) {
			done = append(done, translated{shaders[i].Name, translation})
		}
	}
	failed, inputs := len(files)-len(done), slices.Clone(files)
	for _, translation := range translations {
		for _, part := range translation.Parts {
			inputs = append(inputs, part.Name)
		}
	}
	placed := files
	if options.Separate {
		if done, err = withParts(done); err != nil {
			return err
		}
		placed = inputs
	}
	if out == "" {
		err = printTranslations(command.OutOrStdout(), done, len(files) > 1 || len(done) > 1)
	} else if len(done) > 0 {
		err = writeTranslations(command, out, sharedFolder(placed), inputs, done)
	}
	if err == nil && failed > 0 {
		return fmt.Errorf("%d of %s could not be translated", failed, counted(len(files), "file"))
	}
	return err
}

type translated struct {
	name string
	generator.Translation
}

// withParts adds the preludes and included files of the shaders. One that was named as well has
// the form that a whole shader needs.
func withParts(done []translated) ([]translated, error) {
	all := slices.Clone(done)
	indexOf, neededBy := map[string]int{}, map[string]string{}
	isPart := map[string]bool{}
	for i, shader := range done {
		indexOf[absolute(shader.name)] = i
		for _, part := range shader.Parts {
			isPart[absolute(part.Name)] = true
		}
	}
	for _, shader := range slices.DeleteFunc(done, func(shader translated) bool { return isPart[absolute(shader.name)] }) {
		for _, part := range shader.Parts {
			path := absolute(part.Name)
			if _, known := indexOf[path]; !known {
				indexOf[path], all = len(all), append(all, translated{name: part.Name})
			}
			written := &all[indexOf[path]]
			if earlier := neededBy[path]; earlier != "" && written.Code != string(part.Contents) {
				return nil, fmt.Errorf("%s and %s need %s migrated in different ways, as with a varying in two stages; "+
					"translate them into separate folders, or drop --separate", earlier, shader.name, part.Name)
			}
			written.Code, neededBy[path] = string(part.Contents), shader.name
		}
	}
	return all, nil
}

// readShader gives up at an interrupt, since a terminal or a pipe can keep it waiting for ever.
func readShader(command *cobra.Command, name string) (generator.Shader, error) {
	read := func() ([]byte, error) { return textfile.ReadUpTo(name, generator.MaxShaderSize) }
	shown := name
	if name == standardInput {
		read, shown = func() ([]byte, error) { return textfile.ReadAllUpTo(command.InOrStdin(), generator.MaxShaderSize) }, standardInputName
	}
	var source []byte
	done := make(chan error, 1)
	go func() {
		var err error
		source, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		return generator.Shader{Name: shown, Source: source}, err
	case <-command.Context().Done():
		return generator.Shader{}, command.Context().Err()
	}
}

func printTranslations(w io.Writer, done []translated, named bool) error {
	for _, shader := range done {
		text := strings.TrimSuffix(shader.Code, "\n") + "\n"
		if named {
			text = "// " + shader.name + "\n" + text + "\n"
		}
		if _, err := io.WriteString(w, text); err != nil {
			return err
		}
	}
	return nil
}

// writeTranslations keeps each file's path from the folder that all inputs share, so that equal names do not collide.
func writeTranslations(command *cobra.Command, out, shared string, inputs []string, done []translated) error {
	files := map[string][]byte{}
	for _, shader := range done {
		name := strings.TrimPrefix(absolute(shader.name), shared)
		if shader.name == standardInputName {
			name = "stdin." + cmp.Or(shader.Stage, "glsl")[:4]
		}
		if existing, err := os.Stat(filepath.Join(out, name)); err == nil {
			for _, input := range inputs {
				if original, err := os.Stat(input); err == nil && os.SameFile(existing, original) {
					return fmt.Errorf("will not overwrite the input %s; choose another folder with --out", input)
				}
			}
		}
		files[filepath.ToSlash(name)] = []byte(shader.Code)
	}
	if err := outdir.Write(command.Context(), out, files); err != nil {
		return err
	}
	_, err := fmt.Fprintf(command.OutOrStdout(), "Wrote %s to %s\n", counted(len(files), "file"), out)
	return err
}

// sharedFolder ends in a separator, unless it is empty.
func sharedFolder(inputs []string) string {
	var paths []string
	for _, input := range inputs {
		if input != standardInput {
			paths = append(paths, absolute(input))
		}
	}
	if len(paths) == 0 {
		return ""
	}
	shared, _ := filepath.Split(paths[0])
	for _, path := range paths {
		for !strings.HasPrefix(path, shared) {
			shared, _ = filepath.Split(shared[:len(shared)-1])
		}
	}
	return shared
}

func absolute(name string) string {
	if path, err := filepath.Abs(name); err == nil {
		return path
	}
	return name
}
