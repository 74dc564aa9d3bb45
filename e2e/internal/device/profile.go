// Package device describes the WebGL1 of real devices, from a table or from a profile that one has sent.
package device

import "slices"

// Profile is what a device's WebGL1 offers. Formats, limits and precisions have the names of WebGL's
// constants. A texture's format is written "RGBA/FLOAT", and a renderbuffer's "RGBA4".
type Profile struct {
	Name string `json:"-"`
	// UserAgent and GPU tell people which device a saved profile is from.
	UserAgent string `json:"userAgent,omitempty"`
	GPU       string `json:"gpu,omitempty"`
	// WebGL2 is set if the device has that too. The rest of the profile does not limit it.
	WebGL2 bool `json:"webgl2"`
	// Browser is the one whose JavaScript a page must keep to. It is zero if that is not known.
	Browser Browser `json:"browser,omitzero"`
	// Limits has a value for each candidate. MAX_VIEWPORT_DIMS is the shorter side.
	Limits       map[string]int `json:"limits"`
	MaxPointSize float64        `json:"maxPointSize"`
	// Extensions are those that the device lists.
	Extensions []string  `json:"extensions"`
	Precision  Precision `json:"precision"`
	// Textures lists the float and half-float formats that can be uploaded.
	Textures []string `json:"textures"`
	// Filtered lists which of FLOAT and HALF_FLOAT_OES are filtered, whatever the extensions claim.
	Filtered []string `json:"filtered"`
	// Attachments lists the formats that a complete framebuffer can have.
	Attachments []string `json:"attachments"`
	// DepthOnly is set if a framebuffer can do without a colour attachment.
	DepthOnly bool `json:"depthOnly"`
	// ReadsFloats is set if readPixels gives floats.
	ReadsFloats bool `json:"readsFloats"`
	// BlendsFloats is set if 32-bit float targets can be blended into.
	BlendsFloats bool `json:"blendsFloats"`
	// CountsBuiltInVaryings is set if gl_FragCoord, gl_PointCoord and gl_FrontFacing take room from varyings.
	CountsBuiltInVaryings bool `json:"countsBuiltInVaryings"`
	// CountsUnusedVaryings is set if a varying takes room once both stages declare it.
	CountsUnusedVaryings bool `json:"countsUnusedVaryings"`
}

// Without returns the profile less some extensions, and less the filtering that they stand for.
func (p Profile) Without(extensions []string) Profile {
	linear := map[string]string{"FLOAT": "OES_texture_float_linear", "HALF_FLOAT_OES": "OES_texture_half_float_linear"}
	// Appending to an empty list keeps it from being null in JSON.
	p.Extensions = slices.DeleteFunc(append([]string{}, p.Extensions...), func(name string) bool { return slices.Contains(extensions, name) })
	p.Filtered = slices.DeleteFunc(append([]string{}, p.Filtered...), func(name string) bool { return slices.Contains(extensions, linear[name]) })
	p.Textures = append([]string{}, p.Textures...)
	p.Attachments = append([]string{}, p.Attachments...)
	return p
}

// Precision has the answers of getShaderPrecisionFormat for both stages.
type Precision struct {
	Vertex   Formats `json:"vertex"`
	Fragment Formats `json:"fragment"`
}

// Formats maps LOW_FLOAT and its like to rangeMin, rangeMax and precision.
type Formats map[string][3]int
