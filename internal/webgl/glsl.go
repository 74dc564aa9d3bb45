package webgl

// GLSLScope says where a built-in exists. A zero field does not restrict it.
type GLSLScope struct {
	Version   int
	Stage     string
	Extension string
}

// GLSLType is a basic type.
type GLSLType struct {
	Name     string
	Constant string // the name of its constant in getActiveUniform
	Since    int    // the first version that has it
	Scalar   string // the type of its components, or of those that a sampler returns
	Rows     int    // a vector's size, or a matrix's rows
	Columns  int
	Target   string // of a sampler: the name of the texture target's constant
	Shadow   bool
}

func glslValue(name, constant string, since int, scalar string, columns, rows int) GLSLType {
	return GLSLType{Name: name, Constant: constant, Since: since, Scalar: scalar, Rows: rows, Columns: columns}
}

func glslSampler(name, constant string, since int, scalar, target string) GLSLType {
	sampler := glslValue(name, constant, since, scalar, 1, 1)
	sampler.Target = target
	return sampler
}

func glslShadowSampler(name, constant, target string) GLSLType {
	sampler := glslSampler(name, constant, 300, "float", target)
	sampler.Shadow = true
	return sampler
}

// GLSLExtension is a WebGL extension that a shader can enable.
type GLSLExtension struct {
	Name      string
	Directive string
	In300     bool
}

// GLSLVariable is a gl_ variable or constant.
type GLSLVariable struct {
	Name      string
	Type      string
	Storage   string // const, uniform, in or out
	Precision string
	Length    string // the constant that sizes an array
	Value     int    // a constant's value when the host's is not known
	GLSLScope
}

// GLSLWords are keywords and reserved words, other than the names of types.
type GLSLWords struct {
	Version int
	Words   string
}

// GLSLTypes lists the basic types of GLSL ES 3.00, which include those of 1.00 (section 4.1).
var GLSLTypes = []GLSLType{
	glslValue("void", "NONE", 100, "void", 1, 1),
	glslValue("float", "FLOAT", 100, "float", 1, 1),
	glslValue("vec2", "FLOAT_VEC2", 100, "float", 1, 2),
	glslValue("vec3", "FLOAT_VEC3", 100, "float", 1, 3),
	glslValue("vec4", "FLOAT_VEC4", 100, "float", 1, 4),
	glslValue("int", "INT", 100, "int", 1, 1),
	glslValue("ivec2", "INT_VEC2", 100, "int", 1, 2),
	glslValue("ivec3", "INT_VEC3", 100, "int", 1, 3),
	glslValue("ivec4", "INT_VEC4", 100, "int", 1, 4),
	glslValue("uint", "UNSIGNED_INT", 300, "uint", 1, 1),
	glslValue("uvec2", "UNSIGNED_INT_VEC2", 300, "uint", 1, 2),
	glslValue("uvec3", "UNSIGNED_INT_VEC3", 300, "uint", 1, 3),
	glslValue("uvec4", "UNSIGNED_INT_VEC4", 300, "uint", 1, 4),
	glslValue("bool", "BOOL", 100, "bool", 1, 1),
	glslValue("bvec2", "BOOL_VEC2", 100, "bool", 1, 2),
	glslValue("bvec3", "BOOL_VEC3", 100, "bool", 1, 3),
	glslValue("bvec4", "BOOL_VEC4", 100, "bool", 1, 4),
	glslValue("mat2", "FLOAT_MAT2", 100, "float", 2, 2),
	glslValue("mat2x3", "FLOAT_MAT2x3", 300, "float", 2, 3),
	glslValue("mat2x4", "FLOAT_MAT2x4", 300, "float", 2, 4),
	glslValue("mat3x2", "FLOAT_MAT3x2", 300, "float", 3, 2),
	glslValue("mat3", "FLOAT_MAT3", 100, "float", 3, 3),
	glslValue("mat3x4", "FLOAT_MAT3x4", 300, "float", 3, 4),
	glslValue("mat4x2", "FLOAT_MAT4x2", 300, "float", 4, 2),
	glslValue("mat4x3", "FLOAT_MAT4x3", 300, "float", 4, 3),
	glslValue("mat4", "FLOAT_MAT4", 100, "float", 4, 4),
	glslSampler("sampler2D", "SAMPLER_2D", 100, "float", "TEXTURE_2D"),
	glslSampler("sampler3D", "SAMPLER_3D", 300, "float", "TEXTURE_3D"),
	glslSampler("samplerCube", "SAMPLER_CUBE", 100, "float", "TEXTURE_CUBE_MAP"),
	glslSampler("sampler2DArray", "SAMPLER_2D_ARRAY", 300, "float", "TEXTURE_2D_ARRAY"),
	glslShadowSampler("sampler2DShadow", "SAMPLER_2D_SHADOW", "TEXTURE_2D"),
	glslShadowSampler("samplerCubeShadow", "SAMPLER_CUBE_SHADOW", "TEXTURE_CUBE_MAP"),
	glslShadowSampler("sampler2DArrayShadow", "SAMPLER_2D_ARRAY_SHADOW", "TEXTURE_2D_ARRAY"),
	glslSampler("isampler2D", "INT_SAMPLER_2D", 300, "int", "TEXTURE_2D"),
	glslSampler("isampler3D", "INT_SAMPLER_3D", 300, "int", "TEXTURE_3D"),
	glslSampler("isamplerCube", "INT_SAMPLER_CUBE", 300, "int", "TEXTURE_CUBE_MAP"),
	glslSampler("isampler2DArray", "INT_SAMPLER_2D_ARRAY", 300, "int", "TEXTURE_2D_ARRAY"),
	glslSampler("usampler2D", "UNSIGNED_INT_SAMPLER_2D", 300, "uint", "TEXTURE_2D"),
	glslSampler("usampler3D", "UNSIGNED_INT_SAMPLER_3D", 300, "uint", "TEXTURE_3D"),
	glslSampler("usamplerCube", "UNSIGNED_INT_SAMPLER_CUBE", 300, "uint", "TEXTURE_CUBE_MAP"),
	glslSampler("usampler2DArray", "UNSIGNED_INT_SAMPLER_2D_ARRAY", 300, "uint", "TEXTURE_2D_ARRAY"),
}

const (
	glslDerivatives = "OES_standard_derivatives"
	glslFragDepth   = "EXT_frag_depth"
	glslTextureLod  = "EXT_shader_texture_lod"
	glslMultiDraw   = "WEBGL_multi_draw"
	glslDualSource  = "WEBGL_blend_func_extended"
)

// GLSLExtensions lists the extensions that the translator knows.
var GLSLExtensions = []GLSLExtension{
	{glslDerivatives, "GL_OES_standard_derivatives", false},
	{glslFragDepth, "GL_EXT_frag_depth", false},
	{glslTextureLod, "GL_EXT_shader_texture_lod", false},
	{"WEBGL_draw_buffers", "GL_EXT_draw_buffers", false},
	{glslMultiDraw, "GL_ANGLE_multi_draw", true},
	{glslDualSource, "GL_EXT_blend_func_extended", true},
}

var (
	everywhere  = GLSLScope{}
	only100     = GLSLScope{Version: 100}
	only300     = GLSLScope{Version: 300}
	anyVertex   = GLSLScope{Stage: "vertex"}
	anyFragment = GLSLScope{Stage: "fragment"}
	vertex100   = anyVertex.of(100)
	vertex300   = anyVertex.of(300)
	fragment100 = anyFragment.of(100)
	fragment300 = anyFragment.of(300)
)

func (s GLSLScope) of(version int) GLSLScope {
	s.Version = version
	return s
}

func (s GLSLScope) with(extension string) GLSLScope {
	s.Extension = extension
	return s
}

func glslLimit(name string, value int, scope GLSLScope) GLSLVariable {
	return GLSLVariable{name, "int", "const", "mediump", "", value, scope}
}

// GLSLVariables lists the built-in variables (section 7 of both versions).
var GLSLVariables = []GLSLVariable{
	{"gl_Position", "vec4", "out", "highp", "", 0, anyVertex},
	{"gl_PointSize", "float", "out", "highp", "", 0, anyVertex},
	{"gl_VertexID", "int", "in", "highp", "", 0, vertex300},
	{"gl_InstanceID", "int", "in", "highp", "", 0, vertex300},
	{"gl_DrawID", "int", "in", "highp", "", 0, anyVertex.with(glslMultiDraw)},
	{"gl_FragCoord", "vec4", "in", "highp", "", 0, anyFragment},
	{"gl_FrontFacing", "bool", "in", "", "", 0, anyFragment},
	{"gl_PointCoord", "vec2", "in", "mediump", "", 0, anyFragment},
	{"gl_FragColor", "vec4", "out", "mediump", "", 0, fragment100},
	{"gl_FragData", "vec4", "out", "mediump", "gl_MaxDrawBuffers", 0, fragment100},
	{"gl_SecondaryFragColorEXT", "vec4", "out", "mediump", "", 0, fragment100.with(glslDualSource)},
	{"gl_SecondaryFragDataEXT", "vec4", "out", "mediump", "gl_MaxDualSourceDrawBuffersEXT", 0, fragment100.with(glslDualSource)},
	{"gl_FragDepthEXT", "float", "out", "highp", "", 0, fragment100.with(glslFragDepth)},
	{"gl_FragDepth", "float", "out", "highp", "", 0, fragment300},
	{"gl_DepthRange", "gl_DepthRangeParameters", "uniform", "", "", 0, everywhere},
	glslLimit("gl_MaxVertexAttribs", 16, everywhere),
	glslLimit("gl_MaxVertexUniformVectors", 256, everywhere),
	glslLimit("gl_MaxVaryingVectors", 15, only100),
	glslLimit("gl_MaxVertexOutputVectors", 16, only300),
	glslLimit("gl_MaxFragmentInputVectors", 15, only300),
	glslLimit("gl_MaxVertexTextureImageUnits", 16, everywhere),
	glslLimit("gl_MaxCombinedTextureImageUnits", 32, everywhere),
	glslLimit("gl_MaxTextureImageUnits", 16, everywhere),
	glslLimit("gl_MaxFragmentUniformVectors", 224, everywhere),
	glslLimit("gl_MaxDrawBuffers", 8, everywhere),
	glslLimit("gl_MaxDualSourceDrawBuffersEXT", 1, everywhere.with(glslDualSource)),
	glslLimit("gl_MinProgramTexelOffset", -8, only300),
	glslLimit("gl_MaxProgramTexelOffset", 7, only300),
}

// GLSLReserved lists the words that cannot be names (1.00 section 3.7, 3.00 section 3.8).
// A word that is a type in 3.00 and merely reserved in 1.00 counts for both.
var GLSLReserved = []GLSLWords{
	{0, "attribute const uniform varying break continue do for while if else in out inout true false " +
		"lowp mediump highp precision invariant discard return struct switch default flat " +
		"asm class union enum typedef template this goto inline noinline volatile public static extern " +
		"external interface long short double half fixed unsigned superp input output " +
		"hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sizeof cast namespace using " +
		"sampler1D sampler3D sampler1DShadow sampler2DShadow sampler2DRect sampler3DRect sampler2DRectShadow"},
	{100, "packed"},
	{300, "layout centroid smooth case coherent restrict readonly writeonly resource atomic_uint " +
		"noperspective patch sample subroutine common partition active filter " +
		"image1D image2D image3D imageCube iimage1D iimage2D iimage3D iimageCube " +
		"uimage1D uimage2D uimage3D uimageCube image1DArray image2DArray iimage1DArray iimage2DArray " +
		"uimage1DArray uimage2DArray imageBuffer iimageBuffer uimageBuffer " +
		"image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow " +
		"sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray usampler1D usampler1DArray " +
		"isampler2DRect usampler2DRect samplerBuffer isamplerBuffer usamplerBuffer " +
		"sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray isampler2DMSArray usampler2DMSArray"},
}

// GLSLDepthRangeFields are the highp floats of gl_DepthRangeParameters (1.00 section 7.5).
var GLSLDepthRangeFields = []string{"near", "far", "diff"}

// GLSLInvariantSources gives, for a built-in input that may be invariant, the output that must
// then be invariant too (1.00 section 4.6.4).
var GLSLInvariantSources = [][2]string{{"gl_FragCoord", "gl_Position"}, {"gl_PointCoord", "gl_PointSize"}}

// GLSLDefaultPrecisions gives each stage's predeclared precisions by type (3.00 section 4.5.4).
var GLSLDefaultPrecisions = map[string][][2]string{
	"vertex":   {{"float", "highp"}, {"int", "highp"}, {"sampler2D", "lowp"}, {"samplerCube", "lowp"}},
	"fragment": {{"int", "mediump"}, {"sampler2D", "lowp"}, {"samplerCube", "lowp"}},
}

// GLSLMediumpIn100 lists the variables that are highp in 3.00 and mediump in 1.00 (sections 7.1 and 7.2).
var GLSLMediumpIn100 = []string{"gl_FragCoord", "gl_PointSize"}
