// Package webgl holds the facts about WebGL, each written once. Run-time tables,
// declarations, the scanner's triggers, mocks and the support table derive from them.
package webgl

import "strings"

// Constant is a named GL enum. For an extension's constant, Core is its name on a
// WebGL2 context, or empty if it has none.
type Constant struct {
	Name  string
	Value int64
	Core  string
}

// Function is an extension's function, with its TypeScript parameters and result.
type Function struct {
	Name       string
	Parameters string
	Result     string
}

// Fate says what WebGL2 made of an extension.
type Fate string

// The fates of an extension.
const (
	Core     Fate = "core"     // absorbed: a WebGL2 context has it built in, and does not list it
	Kept     Fate = "kept"     // an extension in both versions
	Replaced Fate = "replaced" // WebGL1 only; its Successor does the job in WebGL2
	Only     Fate = "only"     // an extension of WebGL2 alone
)

// Extension is an entry of the Khronos registry.
type Extension struct {
	Name      string
	InWebGL2  Fate
	Successor string
	// Implies names the extension that enabling this one enables too, where the context has it.
	Implies   string
	Constants []Constant
	Functions []Function
}

// Vendor is the first word of the extension's name, which also ends its members' names.
func (e Extension) Vendor() string {
	vendor, _, _ := strings.Cut(e.Name, "_")
	return vendor
}

// Strip gives the name that a member of the extension takes on a context.
func (e Extension) Strip(member string) string {
	if bare, tagged := strings.CutSuffix(member, e.Vendor()); tagged {
		return strings.TrimSuffix(bare, "_")
	}
	return member
}

// Absorbed lists the extensions that WebGL2 has built in.
func Absorbed() []Extension {
	var absorbed []Extension
	for _, extension := range Extensions {
		if extension.InWebGL2 == Core {
			absorbed = append(absorbed, extension)
		}
	}
	return absorbed
}
