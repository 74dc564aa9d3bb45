package webgl

import (
	"slices"
	"strings"
)

// GLSLFunctions are built-in functions that share their signatures.
//
// A signature is the result type and then the parameter types. In one signature, each
// placeholder takes one value: # is 1 to 4 (vec1 is float), @ and % are 2 to 4, and $ is
// nothing, i or u.
type GLSLFunctions struct {
	Names      string
	Signatures []string
	GLSLScope
}

func glslFunctions(scope GLSLScope, names string, signatures ...string) GLSLFunctions {
	return GLSLFunctions{names, signatures, scope}
}

// adding gives each lookup more parameters. In the pattern, N stands for the texture's number of axes.
func adding(pattern string, signatures ...string) []string {
	longer := make([]string, len(signatures))
	for i, signature := range signatures {
		axes := "3"
		if strings.Contains(signature, "2D") {
			axes = "2"
		}
		longer[i] = signature + " " + strings.ReplaceAll(pattern, "N", axes)
	}
	return longer
}

var (
	lookups2D     = []string{"vec4 sampler2D vec2"}
	lookups2DProj = []string{"vec4 sampler2D vec3", "vec4 sampler2D vec4"}
	lookupsCube   = []string{"vec4 samplerCube vec3"}

	flatLookups = []string{
		"$vec4 $sampler2D vec2", "$vec4 $sampler3D vec3", "$vec4 $sampler2DArray vec3", "float sampler2DShadow vec3",
	}
	projectedLookups = []string{
		"$vec4 $sampler2D vec3", "$vec4 $sampler2D vec4", "$vec4 $sampler3D vec4", "float sampler2DShadow vec4",
	}
	lodLookups        = slices.Concat(flatLookups, []string{"$vec4 $samplerCube vec3"})
	biasLookups       = slices.Concat(lodLookups, []string{"float samplerCubeShadow vec4"})
	arrayShadowLookup = []string{"float sampler2DArrayShadow vec4"}
	allLookups        = slices.Concat(biasLookups, arrayShadowLookup)
	fetches           = []string{
		"$vec4 $sampler2D ivec2 int", "$vec4 $sampler3D ivec3 int", "$vec4 $sampler2DArray ivec3 int",
	}
	lodExtension = fragment100.with(glslTextureLod)
)

// GLSLBuiltins lists the built-in functions (section 8 of both versions).
var GLSLBuiltins = []GLSLFunctions{
	glslFunctions(everywhere, "radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt "+
		"abs sign floor ceil fract normalize", "vec# vec#"),
	glslFunctions(everywhere, "atan pow mod min max step reflect", "vec# vec# vec#"),
	glslFunctions(everywhere, "mod min max", "vec@ vec@ float"),
	glslFunctions(everywhere, "clamp mix smoothstep faceforward", "vec# vec# vec# vec#"),
	glslFunctions(everywhere, "clamp", "vec@ vec@ float float"),
	glslFunctions(everywhere, "mix refract", "vec# vec# vec# float"),
	glslFunctions(everywhere, "step", "vec@ float vec@"),
	glslFunctions(everywhere, "smoothstep", "vec@ float float vec@"),
	glslFunctions(everywhere, "length", "float vec#"),
	glslFunctions(everywhere, "distance dot", "float vec# vec#"),
	glslFunctions(everywhere, "cross", "vec3 vec3 vec3"),
	glslFunctions(everywhere, "matrixCompMult", "mat@ mat@ mat@"),
	glslFunctions(everywhere, "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual",
		"bvec@ vec@ vec@", "bvec@ ivec@ ivec@"),
	glslFunctions(everywhere, "equal notEqual", "bvec@ bvec@ bvec@"),
	glslFunctions(everywhere, "any all", "bool bvec@"),
	glslFunctions(everywhere, "not", "bvec@ bvec@"),
	glslFunctions(fragment100.with(glslDerivatives), "dFdx dFdy fwidth", "vec# vec#"),
	glslFunctions(fragment300, "dFdx dFdy fwidth", "vec# vec#"),

	glslFunctions(only300, "sinh cosh tanh asinh acosh atanh trunc round roundEven", "vec# vec#"),
	glslFunctions(only300, "abs sign", "ivec# ivec#"),
	glslFunctions(only300, "modf", "vec# vec# vec#"),
	glslFunctions(only300, "min max", "ivec# ivec# ivec#", "ivec@ ivec@ int", "uvec# uvec# uvec#", "uvec@ uvec@ uint"),
	glslFunctions(only300, "clamp",
		"ivec# ivec# ivec# ivec#", "ivec@ ivec@ int int", "uvec# uvec# uvec# uvec#", "uvec@ uvec@ uint uint"),
	glslFunctions(only300, "mix", "vec# vec# vec# bvec#"),
	glslFunctions(only300, "isnan isinf", "bvec# vec#"),
	glslFunctions(only300, "floatBitsToInt", "ivec# vec#"),
	glslFunctions(only300, "floatBitsToUint", "uvec# vec#"),
	glslFunctions(only300, "intBitsToFloat", "vec# ivec#"),
	glslFunctions(only300, "uintBitsToFloat", "vec# uvec#"),
	glslFunctions(only300, "packSnorm2x16 packUnorm2x16 packHalf2x16", "uint vec2"),
	glslFunctions(only300, "unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16", "vec2 uint"),
	glslFunctions(only300, "matrixCompMult", "mat@x% mat@x% mat@x%"),
	glslFunctions(only300, "outerProduct", "mat@x% vec% vec@"),
	glslFunctions(only300, "transpose", "mat@x% mat%x@"),
	glslFunctions(only300, "determinant", "float mat@"),
	glslFunctions(only300, "inverse", "mat@ mat@"),
	glslFunctions(only300, "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual", "bvec@ uvec@ uvec@"),

	{"texture2D", lookups2D, only100},
	{"texture2DProj", lookups2DProj, only100},
	{"textureCube", lookupsCube, only100},
	{"texture2D", adding("float", lookups2D...), fragment100},
	{"texture2DProj", adding("float", lookups2DProj...), fragment100},
	{"textureCube", adding("float", lookupsCube...), fragment100},
	{"texture2DLod", adding("float", lookups2D...), vertex100},
	{"texture2DProjLod", adding("float", lookups2DProj...), vertex100},
	{"textureCubeLod", adding("float", lookupsCube...), vertex100},
	{"texture2DLodEXT", adding("float", lookups2D...), lodExtension},
	{"texture2DProjLodEXT", adding("float", lookups2DProj...), lodExtension},
	{"textureCubeLodEXT", adding("float", lookupsCube...), lodExtension},
	{"texture2DGradEXT", adding("vecN vecN", lookups2D...), only100.with(glslTextureLod)},
	{"texture2DProjGradEXT", adding("vecN vecN", lookups2DProj...), only100.with(glslTextureLod)},
	{"textureCubeGradEXT", adding("vecN vecN", lookupsCube...), only100.with(glslTextureLod)},

	{"textureSize", adding("int",
		"ivec2 $sampler2D", "ivec3 $sampler3D", "ivec2 $samplerCube", "ivec3 $sampler2DArray",
		"ivec2 sampler2DShadow", "ivec2 samplerCubeShadow", "ivec3 sampler2DArrayShadow"), only300},
	{"texelFetch", fetches, only300},
	{"texelFetchOffset", adding("ivecN", fetches...), only300},
	{"texture", allLookups, only300},
	{"texture", adding("float", biasLookups...), fragment300},
	{"textureLod", adding("float", lodLookups...), only300},
	{"textureGrad", adding("vecN vecN", allLookups...), only300},
	{"textureOffset", adding("ivecN", flatLookups...), only300},
	{"textureOffset", adding("ivecN float", flatLookups...), fragment300},
	{"textureLodOffset", adding("float ivecN", flatLookups...), only300},
	{"textureGradOffset", adding("vecN vecN ivecN", slices.Concat(flatLookups, arrayShadowLookup)...), only300},
	{"textureProj", projectedLookups, only300},
	{"textureProj", adding("float", projectedLookups...), fragment300},
	{"textureProjLod", adding("float", projectedLookups...), only300},
	{"textureProjGrad", adding("vecN vecN", projectedLookups...), only300},
	{"textureProjOffset", adding("ivecN", projectedLookups...), only300},
	{"textureProjOffset", adding("ivecN float", projectedLookups...), fragment300},
	{"textureProjLodOffset", adding("float ivecN", projectedLookups...), only300},
	{"textureProjGradOffset", adding("vecN vecN ivecN", projectedLookups...), only300},
}
