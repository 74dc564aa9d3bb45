package webgl

// ValueType is a scalar, vector or matrix type, as getActiveUniform names it. A vector has one column.
type ValueType struct {
	Constant      string
	ComponentType string
	Columns, Rows int
}

// SamplerType is a sampler type, with the texture target and the type of texel that it reads.
type SamplerType struct {
	Constant      string
	Target        string
	ComponentType string
	Shadow        bool
}

// ValueTypes and SamplerTypes follow OpenGL ES 3.0.6, table 2.10.
var (
	ValueTypes = []ValueType{
		{"FLOAT", float, 1, 1}, {"FLOAT_VEC2", float, 1, 2}, {"FLOAT_VEC3", float, 1, 3}, {"FLOAT_VEC4", float, 1, 4},
		{"INT", signed, 1, 1}, {"INT_VEC2", signed, 1, 2}, {"INT_VEC3", signed, 1, 3}, {"INT_VEC4", signed, 1, 4},
		{"UNSIGNED_INT", unsigned, 1, 1}, {"UNSIGNED_INT_VEC2", unsigned, 1, 2},
		{"UNSIGNED_INT_VEC3", unsigned, 1, 3}, {"UNSIGNED_INT_VEC4", unsigned, 1, 4},
		{"BOOL", "BOOL", 1, 1}, {"BOOL_VEC2", "BOOL", 1, 2}, {"BOOL_VEC3", "BOOL", 1, 3}, {"BOOL_VEC4", "BOOL", 1, 4},
		{"FLOAT_MAT2", float, 2, 2}, {"FLOAT_MAT2x3", float, 2, 3}, {"FLOAT_MAT2x4", float, 2, 4},
		{"FLOAT_MAT3x2", float, 3, 2}, {"FLOAT_MAT3", float, 3, 3}, {"FLOAT_MAT3x4", float, 3, 4},
		{"FLOAT_MAT4x2", float, 4, 2}, {"FLOAT_MAT4x3", float, 4, 3}, {"FLOAT_MAT4", float, 4, 4},
	}

	SamplerTypes = []SamplerType{
		{"SAMPLER_2D", "TEXTURE_2D", float, false},
		{"SAMPLER_CUBE", "TEXTURE_CUBE_MAP", float, false},
		{"SAMPLER_3D", "TEXTURE_3D", float, false},
		{"SAMPLER_2D_ARRAY", "TEXTURE_2D_ARRAY", float, false},
		{"SAMPLER_2D_SHADOW", "TEXTURE_2D", float, true},
		{"SAMPLER_CUBE_SHADOW", "TEXTURE_CUBE_MAP", float, true},
		{"SAMPLER_2D_ARRAY_SHADOW", "TEXTURE_2D_ARRAY", float, true},
		{"INT_SAMPLER_2D", "TEXTURE_2D", signed, false},
		{"INT_SAMPLER_CUBE", "TEXTURE_CUBE_MAP", signed, false},
		{"INT_SAMPLER_3D", "TEXTURE_3D", signed, false},
		{"INT_SAMPLER_2D_ARRAY", "TEXTURE_2D_ARRAY", signed, false},
		{"UNSIGNED_INT_SAMPLER_2D", "TEXTURE_2D", unsigned, false},
		{"UNSIGNED_INT_SAMPLER_CUBE", "TEXTURE_CUBE_MAP", unsigned, false},
		{"UNSIGNED_INT_SAMPLER_3D", "TEXTURE_3D", unsigned, false},
		{"UNSIGNED_INT_SAMPLER_2D_ARRAY", "TEXTURE_2D_ARRAY", unsigned, false},
	}
)
