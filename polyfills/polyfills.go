// Package polyfills embeds the TypeScript that runs in the page.
package polyfills

import "embed"

// FS holds the sources, a folder a feature. It serves the generator, and its contents are no
// public contract.
//
//go:embed */*
var FS embed.FS
