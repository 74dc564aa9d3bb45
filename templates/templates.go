// Package templates embeds the templates of all generated text.
package templates

import "embed"

// FS holds the templates. It serves the generator, and its contents are no public contract.
//
//go:embed */*.tmpl
var FS embed.FS
