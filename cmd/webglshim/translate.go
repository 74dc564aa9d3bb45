package main

import (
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
	var stage, out string
	command := &cobra.Command{
		Use:   "translate --to 100|300 FILE...",
		Short: "Translate shaders between GLSL ES 100 and 300",
		Example: `  webglshim translate --to 300 water.frag
  webglshim translate --to 100 --out legacy shaders/*.vert shaders/*.frag
  cat water.glsl | webglshim translate --to 100 --stage fragment --extensions none -`,
		RunE: func(command *cobra.Command, files []string) error {
			if err := checkTranslateFlags(command, files, options.LoopCap, out); err != nil {
				return err
			}
			if command.Flags().Changed("extensions") {
				options.Extensions = slices.DeleteFunc(append([]string{}, options.Extensions...), func(name string) bool { return name == "none" })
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
	return command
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
	for i, translation := range translations {
		for _, diagnostic := range translation.Diagnostics {
			fmt.Fprintln(stderr, diagnostic)
		}
		if !slices.ContainsFunc(translation.Diagnostics, func(d generator.Diagnostic) bool { return d.Severity == "error" }) {
			done = append(done, translated{shaders[i].Name, translation})
		}
	}
	if out == "" {
		err = printTranslations(command.OutOrStdout(), done, len(files) > 1)
	} else if len(done) > 0 {
		err = writeTranslations(command, out, files, done)
	}
	if failed := len(files) - len(done); err == nil && failed > 0 {
		return fmt.Errorf("%d of %s could not be translated", failed, counted(len(files), "file"))
	}
	return err
}

type translated struct {
	name string
	generator.Translation
}

// readShader gives up at an interrupt, since a terminal or a pipe can keep it waiting for ever.
func readShader(command *cobra.Command, name string) (generator.Shader, error) {
	read := func() ([]byte, error) { return textfile.Read(name) }
	shown := name
	if name == standardInput {
		read, shown = func() ([]byte, error) { return textfile.ReadAll(command.InOrStdin()) }, standardInputName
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
func writeTranslations(command *cobra.Command, out string, inputs []string, done []translated) error {
	shared := sharedFolder(inputs)
	files := map[string][]byte{}
	for _, shader := range done {
		name := "stdin." + shader.Stage[:4]
		if shader.name != standardInputName {
			name = strings.TrimPrefix(absolute(shader.name), shared)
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
