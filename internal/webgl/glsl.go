package webgl

// GLSLScope says where a built-in exists. A zero field does not restrict it.
type GLSLScope struct {
	Version   int
	Stage     string
	Extension string
}

// GLSLType is a basic type, with the name of its constant in getActiveUniform.
type GLSLType struct {
	Name     string
	Constant string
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
	{"void", "NONE"},
	{"float", "FLOAT"}, {"vec2", "FLOAT_VEC2"}, {"vec3", "FLOAT_VEC3"}, {"vec4", "FLOAT_VEC4"},
	{"int", "INT"}, {"ivec2", "INT_VEC2"}, {"ivec3", "INT_VEC3"}, {"ivec4", "INT_VEC4"},
	{"uint", "UNSIGNED_INT"},
	{"uvec2", "UNSIGNED_INT_VEC2"}, {"uvec3", "UNSIGNED_INT_VEC3"}, {"uvec4", "UNSIGNED_INT_VEC4"},
	{"bool", "BOOL"}, {"bvec2", "BOOL_VEC2"}, {"bvec3", "BOOL_VEC3"}, {"bvec4", "BOOL_VEC4"},
	{"mat2", "FLOAT_MAT2"}, {"mat2x3", "FLOAT_MAT2x3"}, {"mat2x4", "FLOAT_MAT2x4"},
	{"mat3x2", "FLOAT_MAT3x2"}, {"mat3", "FLOAT_MAT3"}, {"mat3x4", "FLOAT_MAT3x4"},
	{"mat4x2", "FLOAT_MAT4x2"}, {"mat4x3", "FLOAT_MAT4x3"}, {"mat4", "FLOAT_MAT4"},
	{"sampler2D", "SAMPLER_2D"}, {"sampler3D", "SAMPLER_3D"},
	{"samplerCube", "SAMPLER_CUBE"}, {"sampler2DArray", "SAMPLER_2D_ARRAY"},
	{"sampler2DShadow", "SAMPLER_2D_SHADOW"}, {"samplerCubeShadow", "SAMPLER_CUBE_SHADOW"},
	{"sampler2DArrayShadow", "SAMPLER_2D_ARRAY_SHADOW"},
	{"isampler2D", "INT_SAMPLER_2D"}, {"isampler3D", "INT_SAMPLER_3D"},
	{"isamplerCube", "INT_SAMPLER_CUBE"}, {"isampler2DArray", "INT_SAMPLER_2D_ARRAY"},
	{"usampler2D", "UNSIGNED_INT_SAMPLER_2D"}, {"usampler3D", "UNSIGNED_INT_SAMPLER_3D"},
	{"usamplerCube", "UNSIGNED_INT_SAMPLER_CUBE"}, {"usampler2DArray", "UNSIGNED_INT_SAMPLER_2D_ARRAY"},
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
