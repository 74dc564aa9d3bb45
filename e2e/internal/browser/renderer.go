package browser

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/chromedp/chromedp"

	"github.com/webglshim/webglshim/e2e/internal/pagescript"
)

// Renderer is the software that draws a browser's WebGL. The zero value is SwiftShader.
type Renderer string

// The renderers.
const (
	// SwiftShader comes with Chrome, and computes with 32 bits at every precision.
	SwiftShader Renderer = "swiftshader"
	// Mesa is llvmpipe behind OpenGL ES, which has 16 bits in mediump, as phones and televisions do.
	Mesa Renderer = "mesa"
)

// ParseRenderer reads a renderer's name. An empty one is SwiftShader.
func ParseRenderer(name string) (Renderer, error) {
	renderer := Renderer(strings.ToLower(cmp.Or(name, string(SwiftShader))))
	if renderer != SwiftShader && renderer != Mesa {
		return "", fmt.Errorf("unknown renderer %q; use %s or %s", name, SwiftShader, Mesa)
	}
	return renderer, nil
}

func (r Renderer) String() string { return string(cmp.Or(r, SwiftShader)) }

// InReports is the name that a report gives the renderer: none for the default.
func (r Renderer) InReports() string {
	if r == SwiftShader {
		return ""
	}
	return string(r)
}

// Set makes a Renderer a flag.Value.
func (r *Renderer) Set(name string) (err error) {
	*r, err = ParseRenderer(name)
	return err
}

func (r Renderer) flags() []string {
	if r == Mesa {
		return []string{"use-gl=angle", "use-angle=gles-egl", "ignore-gpu-blocklist", "enable-gpu"}
	}
	return []string{"use-angle=swiftshader", "enable-unsafe-swiftshader"}
}

func (r Renderer) environment() []string {
	if r == Mesa {
		// No X server is needed, and a machine's GPU stays out of it.
		return []string{"EGL_PLATFORM=surfaceless", "LIBGL_ALWAYS_SOFTWARE=1"}
	}
	return nil
}

// check fails if a browser that was asked for Mesa draws with something else, which Chrome does silently.
func (r Renderer) check(ctx context.Context, browser *chrome) error {
	if r != Mesa {
		return nil
	}
	script, err := pagescript.Compile(scripts, "scripts/renderer.ts", nil)
	if err != nil {
		return err
	}
	tab, cancel := context.WithTimeout(browser.ctx, startTimeout)
	defer cancel()
	defer context.AfterFunc(ctx, cancel)()
	name, err := chromedp.Run(tab, chromedp.Evaluate[string](script+"rendererName"))
	if err != nil {
		return fmt.Errorf("asking the browser for its renderer: %w", err)
	}
	if !strings.Contains(name, "llvmpipe") {
		return fmt.Errorf("the browser draws with %s, not Mesa's llvmpipe; that renderer needs Linux, "+
			"and on Debian the packages libgles2, libegl1, libegl-mesa0 and libgl1-mesa-dri", cmp.Or(name, "nothing"))
	}
	return nil
}
