package modules

import "github.com/webglshim/webglshim/internal/webgl"

// TextureFormats lists WebGL2's uncompressed internal formats.
func (Data) TextureFormats() []webgl.TextureFormat { return webgl.TextureFormats }

// CompressedFormats lists the extensions' compressed internal formats.
func (Data) CompressedFormats() []webgl.CompressedFormat { return webgl.CompressedFormats }

// Traits gives each trait of a texture format its bit.
func (Data) Traits() map[string]webgl.Trait {
	return map[string]webgl.Trait{
		"Filterable": webgl.Filterable, "Renderable": webgl.Renderable, "FloatTarget": webgl.FloatTarget,
		"HalfFloatTarget": webgl.HalfFloatTarget, "SRGB": webgl.SRGB, "Unsized": webgl.Unsized,
	}
}

// SizeRules gives each size rule of a compressed format its number.
func (Data) SizeRules() map[string]webgl.SizeRule {
	return map[string]webgl.SizeRule{
		"AnySize": webgl.AnySize, "WholeBlocks": webgl.WholeBlocks, "TwoBlocks": webgl.TwoBlocks,
	}
}
