package webgl

import "strings"

// SizeRule says how a compressed image's size relates to its blocks.
type SizeRule int

// The size rules.
const (
	AnySize     SizeRule = iota // the last block of a row or column may be partly used
	WholeBlocks                 // the size at level 0 is a multiple of the block's
	TwoBlocks                   // the data holds at least two blocks each way
)

// CompressedFormat is a block-compressed internal format.
type CompressedFormat struct {
	Name        string
	BlockWidth  int
	BlockHeight int
	BlockBytes  int
	Rule        SizeRule
}

// Decoded names an uncompressed format that holds every texel of this one.
func (f CompressedFormat) Decoded() string {
	switch {
	case strings.Contains(f.Name, "SRGB"):
		return "SRGB8_ALPHA8"
	case strings.Contains(f.Name, "SIGNED"), strings.Contains(f.Name, "11_EAC"):
		return "RGBA16F"
	default:
		return "RGBA8"
	}
}

// CompressedFormats follows the Khronos registry's WEBGL_compressed_texture_* and
// EXT_texture_compression_* extensions.
var CompressedFormats = []CompressedFormat{
	{"COMPRESSED_RGB_S3TC_DXT1_EXT", 4, 4, 8, WholeBlocks},
	{"COMPRESSED_RGBA_S3TC_DXT1_EXT", 4, 4, 8, WholeBlocks},
	{"COMPRESSED_RGBA_S3TC_DXT3_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_RGBA_S3TC_DXT5_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_SRGB_S3TC_DXT1_EXT", 4, 4, 8, WholeBlocks},
	{"COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT", 4, 4, 8, WholeBlocks},
	{"COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_RED_RGTC1_EXT", 4, 4, 8, WholeBlocks},
	{"COMPRESSED_SIGNED_RED_RGTC1_EXT", 4, 4, 8, WholeBlocks},
	{"COMPRESSED_RED_GREEN_RGTC2_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_RGBA_BPTC_UNORM_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT", 4, 4, 16, WholeBlocks},
	{"COMPRESSED_R11_EAC", 4, 4, 8, AnySize},
	{"COMPRESSED_SIGNED_R11_EAC", 4, 4, 8, AnySize},
	{"COMPRESSED_RG11_EAC", 4, 4, 16, AnySize},
	{"COMPRESSED_SIGNED_RG11_EAC", 4, 4, 16, AnySize},
	{"COMPRESSED_RGB8_ETC2", 4, 4, 8, AnySize},
	{"COMPRESSED_SRGB8_ETC2", 4, 4, 8, AnySize},
	{"COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2", 4, 4, 8, AnySize},
	{"COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2", 4, 4, 8, AnySize},
	{"COMPRESSED_RGBA8_ETC2_EAC", 4, 4, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ETC2_EAC", 4, 4, 16, AnySize},
	{"COMPRESSED_RGB_ETC1_WEBGL", 4, 4, 8, AnySize},
	{"COMPRESSED_RGB_PVRTC_4BPPV1_IMG", 4, 4, 8, TwoBlocks},
	{"COMPRESSED_RGB_PVRTC_2BPPV1_IMG", 8, 4, 8, TwoBlocks},
	{"COMPRESSED_RGBA_PVRTC_4BPPV1_IMG", 4, 4, 8, TwoBlocks},
	{"COMPRESSED_RGBA_PVRTC_2BPPV1_IMG", 8, 4, 8, TwoBlocks},
	{"COMPRESSED_RGBA_ASTC_4x4_KHR", 4, 4, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_5x4_KHR", 5, 4, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_5x5_KHR", 5, 5, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_6x5_KHR", 6, 5, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_6x6_KHR", 6, 6, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_8x5_KHR", 8, 5, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_8x6_KHR", 8, 6, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_8x8_KHR", 8, 8, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_10x5_KHR", 10, 5, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_10x6_KHR", 10, 6, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_10x8_KHR", 10, 8, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_10x10_KHR", 10, 10, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_12x10_KHR", 12, 10, 16, AnySize},
	{"COMPRESSED_RGBA_ASTC_12x12_KHR", 12, 12, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR", 4, 4, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR", 5, 4, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR", 5, 5, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR", 6, 5, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR", 6, 6, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR", 8, 5, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR", 8, 6, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR", 8, 8, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR", 10, 5, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR", 10, 6, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR", 10, 8, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR", 10, 10, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR", 12, 10, 16, AnySize},
	{"COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR", 12, 12, 16, AnySize},
}
